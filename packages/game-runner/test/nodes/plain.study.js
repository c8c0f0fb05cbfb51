/** Creation code for a contract that adds one to its slot 0 when it is called. */
const COUNTER = "0x675f546001015f55005f5260086018f3";

export default {
  async ethereum({ wallet, label, wait }) {
    const deployment = await (await wallet("owner")).sendTransaction({ data: COUNTER });
    const { contractAddress: to } = await deployment.wait();
    label(to, "the counter");
    await wait(1);
    const count = async (i) => ({ signer: await wallet(`sender ${i}`), transaction: { to } });
    return {
      count,
      // Its first call fills the slot only if the counter is fresh.
      "count again": count,
      pay: async (i) => ({
        signer: await wallet(`sender ${i}`),
        transaction: { to: await wallet(`friend ${i}`), value: 1n },
      }),
    };
  },
};
