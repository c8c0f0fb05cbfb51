import { readFileSync } from "node:fs";
import { Contract } from "ethers";

const compiled = JSON.parse(
  readFileSync(new URL("../../../../examples/studies/Token.json", import.meta.url), "utf8"),
);
const { TOKEN, HOLDER, PAYEE } = process.env;

export default {
  name: "A token that stands already",
  async ethereum({ label, impersonate }) {
    const token = new Contract(TOKEN, compiled.abi);
    label(token, "the token", compiled);
    const signer = await impersonate(HOLDER);
    return {
      pay: async () => ({
        signer,
        transaction: await token.transfer.populateTransaction(PAYEE, 1),
      }),
    };
  },
};
