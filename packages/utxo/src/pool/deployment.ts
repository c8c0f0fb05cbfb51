import {
  type Address,
  type LucidEvolution,
  type Network,
  type Script,
  type TxBuilder,
  type UTxO,
  validatorToAddress,
  validatorToRewardAddress,
  validatorToScriptHash,
} from "@lucid-evolution/lucid";
import real from "../../artifacts/pool.json" with { type: "json" };
import type { PoolScripts } from "./contract.ts";

type ScriptName = keyof PoolScripts;

/** The scripts on one network. Any number of pools share them. */
export interface Deployment {
  readonly network: Network;
  /** The pool script's hash, which is also the policy of the NFTs and the shares. */
  readonly policy: string;
  readonly addresses: Readonly<Record<ScriptName, Address>>;
  /** The outputs that hold the scripts, for transactions to refer to. */
  readonly references: Readonly<Record<ScriptName, UTxO>>;
  /** The stake validator's. */
  readonly rewardAddress: string;
}

export async function send(transaction: TxBuilder): Promise<string> {
  const signed = await (await transaction.complete()).sign.withWallet().complete();
  const txHash = await signed.submit();
  await transaction.lucidConfig().provider?.awaitTx(txHash);
  return txHash;
}

/** Publishes the scripts, and registers the stake validator if need be. The ada locked never come back. */
export async function deployPool(
  lucid: LucidEvolution,
  changed: Partial<PoolScripts> = {},
): Promise<Deployment> {
  const network = lucid.config().network ?? "Mainnet";
  const scripts = { ...real, ...changed };
  const scriptOf = (name: ScriptName): Script => ({ type: "PlutusV3", script: scripts[name] });
  const names = Object.keys(scripts) as ScriptName[];
  const byName = <Value>(value: (name: ScriptName, at: number) => Value) =>
    Object.fromEntries(names.map((name, at) => [name, value(name, at)])) as Record<
      ScriptName,
      Value
    >;

  const addresses = byName((name) => validatorToAddress(network, scriptOf(name)));
  const rewardAddress = validatorToRewardAddress(network, scriptOf("stakeValidator"));
  const tx = lucid.newTx();
  // Anyone can register it, and the ledger rejects a second registration.
  if (!(await lucid.rewardAccountAt(rewardAddress)).registered) tx.register.Stake(rewardAddress);
  // The stake validator refuses to spend, so nobody can take a script away from there.
  for (const name of names) {
    tx.pay.ToAddressWithData(addresses.stakeValidator, undefined, {}, scriptOf(name));
  }
  const txHash = await send(tx);
  const outputs = await lucid.utxosByOutRef(
    names.map((_, outputIndex) => ({ txHash, outputIndex })),
  );
  const references = byName(
    (_, at) => outputs.find(({ outputIndex }) => outputIndex === at) as UTxO,
  );
  return {
    network,
    policy: validatorToScriptHash(scriptOf("pool")),
    addresses,
    references,
    rewardAddress,
  };
}
