/** What a client may ask of the ledger, through Lucid's provider or Blockfrost's API alike. */
import {
  datumToHash,
  type EvalRedeemer,
  getAddressDetails,
  type OutRef,
  type Script,
  type UTxO,
} from "@lucid-evolution/lucid";
import { fromBech32 } from "../bech32.ts";
import { outputKey } from "../blocks/access.ts";
import { type Credential, registryKey } from "../certificates.ts";
import { decodeTransaction, witnessScripts } from "../decoded-transaction.ts";
import { evaluateOn } from "../vm/evaluator.ts";
import type { CardanoLedger } from "../vm/ledger.ts";
import { UNREADABLE } from "../vm/refusal.ts";
import type { Registration } from "../vm/rules.ts";
import { hashOf } from "../vm/utxo-set.ts";

/** The ledger's answer to a transaction that it does not take. */
export class RejectedError extends Error {
  /** As in the receipt. */
  readonly code: string;

  constructor(code: string, detail: string) {
    super(`the ledger refused a transaction: ${code}. ${detail}`);
    this.code = code;
  }
}

export class Queries {
  readonly #ledger: CardanoLedger;
  readonly #onSubmit: () => void;

  constructor(ledger: CardanoLedger, onSubmit: () => void = () => {}) {
    [this.#ledger, this.#onSubmit] = [ledger, onSubmit];
  }

  /** `owner` is an address, or a payment credential in Bech32. */
  async outputsAt(owner: string, unit?: string): Promise<UTxO[]> {
    const { utxos, accounts, fork } = this.#ledger;
    const hash = /^(addr_vkh|script)1/.test(owner) ? fromBech32(owner) : undefined;
    // A study's wallets start afresh, so a crowd of any size costs the fork's node no request.
    if (!accounts.has(hash ?? owner)) await fork?.loadAt(owner, unit);
    if (hash === undefined) return utxos.at(owner, unit);
    return utxos
      .holding(unit)
      .filter(({ address }) => getAddressDetails(address).paymentCredential?.hash === hash);
  }

  async outputs(refs: readonly OutRef[]): Promise<UTxO[]> {
    await this.#ledger.fork?.loadOutputs(refs);
    return refs.flatMap((ref) => this.#ledger.utxos.unspent(outputKey(ref))?.utxo ?? []);
  }

  async holding(unit: string): Promise<UTxO[]> {
    await this.#ledger.fork?.loadHolders(unit);
    return this.#ledger.utxos.holding(unit);
  }

  async datum(hash: string): Promise<string | undefined> {
    const { state, utxos, fork } = this.#ledger;
    const known =
      state.datum(hash) ??
      utxos.holding().find(({ datum }) => datum && datumToHash(datum) === hash)?.datum;
    if (known) return known;
    await fork?.loadDatum(hash);
    return state.datum(hash);
  }

  script(hash: string): Script | undefined {
    const { state, utxos } = this.#ledger;
    return (
      utxos.script(hash) ??
      [...state.included.values()]
        .flatMap(({ raw }) => witnessScripts(raw))
        .find((script) => hashOf(script) === hash)
    );
  }

  async registration(
    subject: "stake" | "drep",
    credential: Credential,
  ): Promise<Registration | undefined> {
    await this.#ledger.fork?.loadRegistration(subject, credential);
    return this.#ledger.state.registration(registryKey(subject, credential.hash));
  }

  async account(address: string): Promise<Registration | undefined> {
    const { type, hash = "" } = getAddressDetails(address).stakeCredential ?? {};
    return this.registration("stake", { type: type === "Script" ? "script" : "key", hash });
  }

  async evaluate(raw: string, more: readonly UTxO[] = []): Promise<EvalRedeemer[]> {
    const { fork, state } = this.#ledger;
    const { inputs, referenceInputs } = decodeTransaction(raw);
    const given = new Set(more.map(outputKey));
    await fork?.loadOutputs(
      [...inputs, ...referenceInputs].filter((ref) => !given.has(outputKey(ref))),
    );
    return evaluateOn(state, raw, more);
  }

  /** Gives the id. The bytes go to the ledger as they are. */
  async submit(raw: string): Promise<string> {
    this.#onSubmit();
    const { receipt, judged } = await this.#ledger.execute(raw);
    if (judged === null) throw new RejectedError(UNREADABLE, "These bytes are no transaction.");
    const { tx, judgement } = judged;
    if (judgement.accepted) return tx.id;
    const where = judgement.inScript && receipt.reason ? `${receipt.reason}. ` : "";
    throw new RejectedError(judgement.error, where + judgement.message);
  }
}
