import {
  type Address,
  applyDoubleCborEncoding,
  applyParamsToScript,
  Data,
  fromText,
  type LucidEvolution,
  type Network,
  paymentCredentialOf,
  type Script,
  type TxBuilder,
  type UTxO,
  validatorToAddress,
  validatorToScriptHash,
} from "@lucid-evolution/lucid";
import compiled from "../artifacts/oracle.json" with { type: "json" };

/** Builds the transactions of one publisher's oracle. See `validators/oracle.ts`. */
export class OracleClient {
  readonly address: Address;
  /** It marks the price's output. */
  readonly token: string;
  readonly oracle: Script;
  readonly reader: Script;

  constructor(network: Network, publisher: Address) {
    this.oracle = applied(compiled.oracle, paymentCredentialOf(publisher).hash);
    this.address = validatorToAddress(network, this.oracle);
    const policy = validatorToScriptHash(this.oracle);
    this.token = policy + fromText("PRICE");
    this.reader = applied(compiled.reader, policy);
  }

  async read(lucid: LucidEvolution): Promise<UTxO> {
    const [utxo] = await lucid.utxosAtWithUnit(this.address, this.token);
    if (utxo === undefined) throw new Error(`No price has been published at ${this.address}.`);
    return utxo;
  }

  /** Moves the token to an output with the new price, or mints it for the first. */
  async publish(lucid: LucidEvolution, price: bigint): Promise<TxBuilder> {
    const token = { [this.token]: 1n };
    const old = await lucid.utxosAtWithUnit(this.address, this.token);
    const tx = lucid.newTx().attach.Script(this.oracle);
    if (old.length > 0) tx.collectFrom(old, Data.void());
    else tx.mintAssets(token, Data.void());
    return tx.pay
      .ToContract(this.address, { kind: "inline", value: Data.to(price) }, token)
      .addSigner(await lucid.wallet().address());
  }

  /** A script runs only for some purpose, so the reader's mints one token as a receipt. */
  check(lucid: LucidEvolution, price: UTxO, limit: bigint): TxBuilder {
    return lucid
      .newTx()
      .readFrom([price])
      .mintAssets({ [validatorToScriptHash(this.reader)]: 1n }, Data.to(limit))
      .attach.Script(this.reader);
  }
}

function applied(script: string, parameter: string): Script {
  return {
    type: "PlutusV3",
    script: applyParamsToScript(applyDoubleCborEncoding(script), [parameter]),
  };
}
