/** The ledger's state in the shapes of Blockfrost's OpenAPI schema. What is not modelled is null or zero. */
import {
  type Assets,
  addAssets,
  applySingleCborEncoding,
  datumToHash,
  type OutRef,
  type Script,
  type UTxO,
} from "@lucid-evolution/lucid";
import { defaultProfile, sum } from "@paradigms/shared-ledger";
import { drepId, toBech32 } from "../bech32.ts";
import { outputKey } from "../blocks/access.ts";
import { bytesIn, type Item, numberIn, parseCbor } from "../blocks/cbor.ts";
import type { Certificate } from "../certificates.ts";
import { decodeContent, decodeTransaction } from "../decoded-transaction.ts";
import { epochOf, firstSlotOf, secondOf } from "../genesis.ts";
import { network } from "../network.ts";
import { COST_KEYS, PARAMETERS } from "../vm/parameters.ts";
import { depositOf, type Registration } from "../vm/rules.ts";
import type { Included, LedgerState } from "../vm/state.ts";
import { hashOf, scriptBytes } from "../vm/utxo-set.ts";

const ACTIVE_SLOTS = 0.05;
const MAX_SUPPLY = "45000000000000000";
const BLOCK = defaultProfile(network);

function each<Value>(names: string, value: Value): Record<string, Value> {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, value]));
}

export const PARAMETERS_REPLY = {
  ...each("e_max n_opt a0 rho tau decentralisation_param protocol_minor_ver", 0),
  ...each(
    `extra_entropy committee_min_size committee_max_term_length gov_action_lifetime
    drep_activity pvt_motion_no_confidence pvt_committee_normal pvt_committee_no_confidence
    pvt_hard_fork_initiation pvtpp_security_group pvt_p_p_security_group dvt_motion_no_confidence
    dvt_committee_normal dvt_committee_no_confidence dvt_update_to_constitution
    dvt_hard_fork_initiation dvt_p_p_network_group dvt_p_p_economic_group dvt_p_p_technical_group
    dvt_p_p_gov_group dvt_treasury_withdrawal`,
    null,
  ),
  ...each("min_utxo coins_per_utxo_word", String(PARAMETERS.coinsPerUtxoByte)),
  nonce: "00".repeat(32),
  protocol_major_ver: PARAMETERS.protocolMajorVersion,
  min_fee_a: PARAMETERS.minFeeA,
  min_fee_b: PARAMETERS.minFeeB,
  min_fee_ref_script_cost_per_byte: PARAMETERS.minFeeRefScriptCostPerByte,
  price_mem: PARAMETERS.priceMem,
  price_step: PARAMETERS.priceStep,
  coins_per_utxo_size: String(PARAMETERS.coinsPerUtxoByte),
  key_deposit: String(PARAMETERS.keyDeposit),
  pool_deposit: String(PARAMETERS.poolDeposit),
  drep_deposit: String(PARAMETERS.drepDeposit),
  gov_action_deposit: String(PARAMETERS.govActionDeposit),
  min_pool_cost: "170000000",
  max_tx_size: PARAMETERS.maxTxSize,
  max_val_size: String(PARAMETERS.maxValSize),
  max_tx_ex_mem: String(PARAMETERS.maxTxExMem),
  max_tx_ex_steps: String(PARAMETERS.maxTxExSteps),
  max_block_size: Number(BLOCK.blockBytes),
  max_block_header_size: 1100,
  max_block_ex_mem: BLOCK.blockMemory,
  max_block_ex_steps: BLOCK.blockSteps,
  collateral_percent: PARAMETERS.collateralPercentage,
  max_collateral_inputs: PARAMETERS.maxCollateralInputs,
  cost_models_raw: PARAMETERS.costModels,
  // Older clients read these, and count on the ledger's order.
  cost_models: Object.fromEntries(
    Object.entries(PARAMETERS.costModels).map(([language, prices]) => [
      language,
      Object.fromEntries(prices.map((price, at) => [COST_KEYS[language]?.[at], price])),
    ]),
  ),
};

export const NETWORK_REPLY = {
  supply: { max: MAX_SUPPLY, ...each("total circulating locked treasury reserves", "0") },
  stake: each("live active", "0"),
};

export function genesisReply({ genesis }: LedgerState): object {
  return {
    ...each("update_quorum slots_per_kes_period max_kes_evolutions", 0),
    max_lovelace_supply: MAX_SUPPLY,
    network_magic: genesis.magic,
    system_start: genesis.systemStart,
    slot_length: 1,
    epoch_length: genesis.epochSlots,
    active_slots_coefficient: ACTIVE_SLOTS,
    security_param: Math.round((genesis.safeZone * ACTIVE_SLOTS) / 3),
  };
}

function blockHash(height: number): string {
  return height.toString(16).padStart(64, "0");
}

/** An empty block in the present slot, on top of the last transaction's. */
export function tipReply(state: LedgerState): object {
  const { slot, genesis } = state;
  const [epoch, height] = [epochOf(slot, genesis), state.included.size + 1];
  return {
    ...each("output fees block_vrf op_cert op_cert_counter next_block", null),
    ...each("size tx_count confirmations", 0),
    time: state.now(),
    height,
    hash: blockHash(height),
    previous_block: blockHash(height - 1),
    slot,
    epoch,
    epoch_slot: slot - firstSlotOf(epoch, genesis),
    slot_leader: "",
  };
}

export function epochReply({ slot, genesis }: LedgerState): object {
  const epoch = epochOf(slot, genesis);
  const start = secondOf(firstSlotOf(epoch, genesis), genesis);
  return {
    ...each("block_count tx_count", 0),
    ...each("output fees", "0"),
    ...each("start_time first_block_time", start),
    epoch,
    end_time: start + genesis.epochSlots,
    last_block_time: secondOf(slot, genesis),
    active_stake: null,
  };
}

export function amountsIn(utxos: readonly { assets: Assets }[]): object[] {
  const { lovelace = 0n, ...tokens } = addAssets(...utxos.map(({ assets }) => assets));
  return Object.entries({ lovelace, ...tokens }).map(([unit, quantity]) => ({
    unit,
    quantity: String(quantity),
  }));
}

function outputReply(utxo: UTxO): object {
  const { address, outputIndex, datum, datumHash, scriptRef } = utxo;
  return {
    address,
    output_index: outputIndex,
    amount: amountsIn([utxo]),
    data_hash: datumHash ?? (datum ? datumToHash(datum) : null),
    inline_datum: datumHash ? null : (datum ?? null),
    reference_script_hash: scriptRef ? hashOf(scriptRef) : null,
  };
}

export function unspentReply(state: LedgerState, utxo: UTxO): object {
  const block = blockHash(state.included.get(utxo.txHash)?.height ?? 0);
  return { ...outputReply(utxo), tx_hash: utxo.txHash, tx_index: utxo.outputIndex, block };
}

/** Also of the made-up transaction behind a wallet's first coins, or behind an added output. */
export function transactionOutputsReply(state: LedgerState, hash: string): object | undefined {
  const raw = state.included.get(hash)?.raw;
  const tx = raw === undefined ? undefined : decodeTransaction(raw);
  const collateral = tx?.valid === false;
  const outputs: object[] = [];
  for (let outputIndex = collateral ? tx.outputs : 0; ; outputIndex++) {
    const key = outputKey({ txHash: hash, outputIndex });
    const utxo = state.utxos.known(key);
    if (utxo === undefined) break;
    outputs.push({
      ...outputReply(utxo),
      collateral,
      consumed_by_tx: state.spenderOf(key) ?? null,
    });
  }
  const inputs = (refs: readonly OutRef[] = [], use: object = {}) =>
    state.resolve(refs).map((utxo) => ({
      ...outputReply(utxo),
      tx_hash: utxo.txHash,
      collateral: false,
      reference: false,
      ...use,
    }));
  if (tx === undefined && outputs.length === 0) return undefined;
  return {
    hash,
    inputs: [
      ...inputs(tx?.inputs),
      ...inputs(tx?.referenceInputs, { reference: true }),
      ...inputs(tx?.collateral, { collateral: true }),
    ],
    outputs,
  };
}

export function transactionReply(state: LedgerState, { raw, slot, height }: Included): object {
  const [tx, content] = [decodeTransaction(raw), decodeContent(raw)];
  const count = (test: (certificate: Certificate) => unknown) =>
    tx.certificates.filter(test).length;
  return {
    hash: tx.id,
    block: blockHash(height),
    block_height: height,
    block_time: secondOf(slot, state.genesis),
    slot,
    index: 0,
    output_amount: amountsIn(content.outputs),
    fees: String(tx.fee),
    deposit: String(sum([...tx.certificates.map(depositOf), ...tx.proposals])),
    treasury_donation: String(content.donation),
    size: raw.length / 2,
    invalid_before: content.firstSlot?.toString() ?? null,
    invalid_hereafter: content.endSlot?.toString() ?? null,
    utxo_count: tx.inputs.length + tx.outputs,
    withdrawal_count: tx.withdrawals.length,
    mir_cert_count: 0,
    delegation_count: count(({ pool }) => pool),
    stake_cert_count: count(({ subject, change }) => subject === "stake" && change !== 0),
    pool_update_count: count(({ subject, change }) => subject === "pool" && change > 0),
    pool_retire_count: count(({ subject, change }) => subject === "pool" && change < 0),
    asset_mint_or_burn_count: Object.keys(content.mint).length,
    redeemer_count: tx.redeemers.length,
    valid_contract: tx.valid,
  };
}

export function accountReply(address: string, { rewards, pool, drep }: Registration): object {
  return {
    ...each("controlled_amount withdrawals_sum reserves_sum treasury_sum", "0"),
    ...each("rewards_sum withdrawable_amount", String(rewards)),
    // Lucid reads `active` to learn whether it is registered.
    ...each("active registered", true),
    stake_address: address,
    active_epoch: null,
    pool_id: pool ? toBech32("pool", pool) : null,
    drep_id: drep ? drepId(drep) : null,
  };
}

export function drepReply(id: string, hash: string, hasScript: boolean): object {
  return {
    ...each("active_epoch last_active_epoch", null),
    ...each("retired expired", false),
    drep_id: id,
    hex: hash,
    amount: "0",
    active: true,
    has_script: hasScript,
  };
}

/** By what follows `/scripts/{hash}`. */
export function scriptReply(scriptRef: Script, part = ""): object {
  const { type, script } = scriptRef;
  const isNative = type === "Native";
  if (part === "cbor") return { cbor: isNative ? null : applySingleCborEncoding(script) };
  if (part === "json") {
    return { json: isNative ? nativeJson(parseCbor(Buffer.from(script, "hex"))) : null };
  }
  return {
    script_hash: hashOf(scriptRef),
    type: isNative ? "timelock" : type.replace("P", "p"),
    serialised_size: isNative ? null : scriptBytes({ scriptRef }),
  };
}

/** As cardano-cli writes a native script. */
function nativeJson({ items: [kind, first, second] }: Item): object {
  const type = ["sig", "all", "any", "atLeast", "after", "before"][numberIn(kind) ?? 0];
  if (type === "sig") return { type, keyHash: Buffer.from(bytesIn(first) ?? []).toString("hex") };
  if (type === "after" || type === "before") return { type, slot: numberIn(first) };
  const scripts = (second ?? first)?.items.map(nativeJson);
  return { type, ...(type === "atLeast" && { required: numberIn(first) }), scripts };
}
