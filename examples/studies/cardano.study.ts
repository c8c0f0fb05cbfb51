/** A native token, and a script that guards a till. Run it with: paradigms study cardano.study.ts */
import {
  Data,
  fromText,
  type LucidEvolution,
  mintingPolicyToId,
  paymentCredentialOf,
  type Script,
  scriptFromNative,
  type TxBuilder,
  validatorToAddress,
} from "@lucid-evolution/lucid";
import { defineStudy } from "tictactoe-paradigms/study";

// (program 1.1.0 (lam context (con unit ()))), which accepts anything. Put the `compiledCode` of
// your own plutus.json here.
const script: Script = { type: "PlutusV3", script: "450101002499" };
const till = validatorToAddress("Mainnet", script);
const datum = { kind: "inline", value: Data.void() } as const;

export default defineStudy({
  name: "A native token",
  async cardano({ size, wallet, label }) {
    const owner = await wallet("owner");
    const { hash: keyHash } = paymentCredentialOf(await owner.wallet().address());
    const policy = scriptFromNative({ type: "sig", keyHash });
    const gold = mintingPolicyToId(policy) + fromText("GOLD");
    const holder = (i: number) => wallet(`holder ${i}`);
    label(till, "the till");

    // Each holder pays for their own output, and the owner signs for the policy.
    const minting = (payer: LucidEvolution) =>
      payer
        .newTx()
        .mintAssets({ [gold]: 100n })
        .attach.MintingPolicy(policy)
        .addSignerKey(keyHash);
    async function send(transaction: TxBuilder) {
      const unsigned = await transaction.complete();
      const witness = await owner.fromTx(unsigned.toCBOR()).partialSign.withWallet();
      await (await unsigned.sign.withWallet().assemble([witness]).complete()).submit();
    }
    await send(minting(await wallet("keeper")).pay.ToContract(till, datum, { [gold]: 100n }));
    for (let i = 0; i < size; i++) await send(minting(await holder(i)));
    const shop = await (await wallet("shop")).wallet().address();

    return {
      "pay the shop": async (i) => ({
        transaction: (await holder(i)).newTx().pay.ToAddress(shop, { [gold]: 1n }),
      }),
      "add to the till": async (i) => {
        const lucid = await holder(i);
        const outputs = await lucid.utxosAt(till);
        const held = outputs[0]?.assets[gold] ?? 0n;
        const transaction = lucid
          .newTx()
          .collectFrom(outputs, Data.void())
          .attach.SpendingValidator(script)
          .pay.ToContract(till, datum, { [gold]: held + 1n });
        return { transaction };
      },
    };
  },
});
