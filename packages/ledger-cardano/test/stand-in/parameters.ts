import { PARAMETERS } from "../../src/vm/parameters.ts";

/** The ledger's parameters that Koios and Blockfrost name and write alike. */
export const namedParameters = {
  min_fee_a: PARAMETERS.minFeeA,
  min_fee_b: PARAMETERS.minFeeB,
  max_tx_size: PARAMETERS.maxTxSize,
  key_deposit: String(PARAMETERS.keyDeposit),
  pool_deposit: String(PARAMETERS.poolDeposit),
  drep_deposit: String(PARAMETERS.drepDeposit),
  gov_action_deposit: String(PARAMETERS.govActionDeposit),
  price_mem: PARAMETERS.priceMem,
  price_step: PARAMETERS.priceStep,
  coins_per_utxo_size: String(PARAMETERS.coinsPerUtxoByte),
  collateral_percent: PARAMETERS.collateralPercentage,
  max_collateral_inputs: PARAMETERS.maxCollateralInputs,
  min_fee_ref_script_cost_per_byte: PARAMETERS.minFeeRefScriptCostPerByte,
};

/** Fields that a reply must have, and that no transaction here depends on. */
export function each(names: string, value: unknown) {
  return Object.fromEntries(
    names
      .trim()
      .split(/\s+/)
      .map((name) => [name, value]),
  );
}
