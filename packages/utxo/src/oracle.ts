import {
  type Address,
  applyDoubleCborEncoding,
  applyParamsToScript,
  Data,
  fromText,
  type LucidEvolution,
  type Network,
  type OutRef,
  paymentCredentialOf,
  type Script,
  type TxBuilder,
  type UTxO,
  validatorToAddress,
  validatorToScriptHash,
} from "@lucid-evolution/lucid";
import blueprint from "../aiken/plutus.json" with { type: "json" };
import compiled from "../artifacts/oracle.json" with { type: "json" };
import { refData } from "./pool/contract.ts";
import { send } from "./pool/deployment.ts";

type OracleScripts = typeof compiled;

const inAiken = (title: string): string =>
  String(blueprint.validators.find((each) => each.title === title)?.compiledCode);

/** The same oracle, from `aiken/validators/oracle.ak`. */
export const AIKEN_SCRIPTS: OracleScripts = {
  oracle: inAiken("oracle.oracle.mint"),
  reader: inAiken("oracle.reader.mint"),
};

/** Builds the transactions of one publisher's oracle. See `validators/oracle.ts`. */
export class OracleClient {
  readonly address: Address;
  /** It marks the price's output. */
  readonly token: string;
  readonly oracle: Script;
  readonly reader: Script;

  /** `seed` is an output that the first publication spends. It makes this oracle unique. */
  constructor(network: Network, publisher: Address, seed: OutRef, given?: Partial<OracleScripts>) {
    const scripts = { ...compiled, ...given };
    this.oracle = applied(scripts.oracle, paymentCredentialOf(publisher).hash, refData(seed));
    this.address = validatorToAddress(network, this.oracle);
    const policy = validatorToScriptHash(this.oracle);
    this.token = policy + fromText("PRICE");
    this.reader = applied(scripts.reader, policy);
  }

  async read(lucid: LucidEvolution): Promise<UTxO> {
    const [utxo] = await lucid.utxosAtWithUnit(this.address, this.token);
    if (utxo === undefined) throw new Error(`No price has been published at ${this.address}.`);
    return utxo;
  }

  /** Mints the token and publishes the first price. It can succeed only once. */
  open(lucid: LucidEvolution, seed: UTxO, price: bigint): Promise<TxBuilder> {
    const minting = lucid
      .newTx()
      .collectFrom([seed])
      .mintAssets({ [this.token]: 1n }, Data.void());
    return this.#withPrice(lucid, minting, price);
  }

  /** Moves the token to an output with the new price. */
  async publish(lucid: LucidEvolution, price: bigint): Promise<TxBuilder> {
    const spending = lucid.newTx().collectFrom([await this.read(lucid)], Data.void());
    return this.#withPrice(lucid, spending, price);
  }

  async #withPrice(lucid: LucidEvolution, tx: TxBuilder, price: bigint): Promise<TxBuilder> {
    return tx.attach
      .Script(this.oracle)
      .pay.ToContract(this.address, { kind: "inline", value: Data.to(price) }, { [this.token]: 1n })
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

/** Starts an oracle of which the wallet is the publisher. */
export async function openOracle(
  lucid: LucidEvolution,
  price: bigint,
  scripts?: Partial<OracleScripts>,
): Promise<OracleClient> {
  const address = await lucid.wallet().address();
  const [seed] = await lucid.wallet().getUtxos();
  if (seed === undefined) throw new Error(`${address} has no UTXO to start an oracle with.`);
  const client = new OracleClient(lucid.config().network ?? "Mainnet", address, seed, scripts);
  await send(await client.open(lucid, seed, price));
  return client;
}

function applied(script: string, ...parameters: Data[]): Script {
  return {
    type: "PlutusV3",
    script: applyParamsToScript(applyDoubleCborEncoding(script), parameters),
  };
}
