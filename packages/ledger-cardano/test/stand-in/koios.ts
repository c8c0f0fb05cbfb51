import { getAddressDetails } from "@lucid-evolution/lucid";
import { PARAMETERS } from "../../src/vm/parameters.ts";
import { each, namedParameters } from "./parameters.ts";

export function koios(chain) {
  const { state } = chain;
  const parameters = {
    ...each(
      `pvt_motion_no_confidence pvt_committee_normal pvt_committee_no_confidence pvt_hard_fork_initiation
      pvtpp_security_group dvt_motion_no_confidence dvt_committee_normal dvt_committee_no_confidence
      dvt_update_to_constitution dvt_hard_fork_initiation dvt_p_p_network_group dvt_p_p_economic_group
      dvt_p_p_technical_group dvt_p_p_gov_group dvt_treasury_withdrawal committee_min_size
      committee_max_term_length gov_action_lifetime drep_activity epoch_no max_block_size max_bh_size
      max_epoch optimal_pool_count influence monetary_expand_rate treasury_growth_rate decentralisation
      protocol_minor max_block_ex_mem max_block_ex_steps`,
      0,
    ),
    ...each("min_utxo_value min_pool_cost nonce", "0"),
    ...namedParameters,
    extra_entropy: null,
    block_hash: chain.blockHash,
    protocol_major: PARAMETERS.protocolMajorVersion,
    max_val_size: PARAMETERS.maxValSize,
    max_tx_ex_mem: Number(PARAMETERS.maxTxExMem),
    max_tx_ex_steps: Number(PARAMETERS.maxTxExSteps),
    cost_models: PARAMETERS.costModels,
  };

  const addressInfo = (address) => {
    const outputs = chain.outputs((utxo) => utxo.address === address);
    const balance = String(outputs.reduce((total, { lovelace }) => total + lovelace, 0n));
    const script_address = getAddressDetails(address).paymentCredential.type === "Script";
    const utxo_set = outputs.map((utxo) => ({
      ...output(utxo),
      block_height: 1,
      block_time: state.now(),
    }));
    return outputs.length === 0
      ? []
      : { address, balance, stake_address: null, script_address, utxo_set };
  };
  const txInfo = (tx_hash) => {
    const outputs = chain
      .outputs(({ txHash }) => txHash === tx_hash)
      .map((utxo) => {
        const payment_addr = {
          bech32: utxo.address,
          cred: getAddressDetails(utxo.address).paymentCredential.hash,
        };
        const { reference_script: script, ...rest } = output(utxo);
        // Koios gives a script's bytes only for `_bytecode`, which Lucid does not ask for.
        return {
          ...rest,
          reference_script: script && { ...script, bytes: null },
          payment_addr,
          stake_addr: null,
        };
      });
    return {
      ...each(
        "block_height epoch_no epoch_slot absolute_slot tx_timestamp tx_block_index tx_size",
        1,
      ),
      ...each("total_output fee treasury_donation deposit", "0"),
      ...each("invalid_before invalid_after collateral_output metadata", null),
      ...each(
        `collateral_inputs reference_inputs inputs withdrawals assets_minted certificates native_scripts
        plutus_contracts voting_procedures proposal_procedures`,
        [],
      ),
      tx_hash,
      block_hash: chain.blockHash,
      outputs,
    };
  };

  const unspent = (keep) =>
    chain
      .outputs(keep)
      .map((utxo) => ({ ...output(utxo), address: utxo.address, is_spent: false }));

  const routes = {
    genesis: () => [
      { networkmagic: String(chain.magic), systemstart: chain.systemStart, slotlength: "1" },
    ],
    tip: () => [{ hash: chain.blockHash, abs_slot: state.slot, block_time: state.now() }],
    epoch_params: () => [parameters],
    address_info: ({ _addresses }) => _addresses.flatMap(addressInfo),
    asset_utxos: ({ _asset_list: [[policy, name]] }) =>
      unspent(({ assets }) => assets[policy + name]),
    utxo_info: ({ _utxo_refs }) =>
      unspent(({ txHash, outputIndex }) => _utxo_refs.includes(`${txHash}#${outputIndex}`)),
    tx_info: ({ _tx_hashes }) => _tx_hashes.filter((hash) => state.hasAccepted(hash)).map(txInfo),
    tx_status: ({ _tx_hashes }) =>
      _tx_hashes.map((tx_hash) => ({
        tx_hash,
        num_confirmations: state.hasAccepted(tx_hash) ? 1 : null,
      })),
  };

  return ({ url, body }) => {
    const route = url.pathname.replace("/api/v1/", "");
    if (route === "submittx") {
      const { id, refusal } = chain.submit(body.toString("hex"));
      return id ? [202, id] : [400, refusal];
    }
    if (!Object.hasOwn(routes, route))
      return [404, { code: "PGRST202", message: "Could not find the function" }];
    return [200, routes[route](body.length > 0 ? JSON.parse(body) : {})];
  };
}

function output({ txHash, outputIndex, lovelace, tokens, datum, datumHash, script }) {
  return {
    tx_hash: txHash,
    tx_index: outputIndex,
    value: String(lovelace),
    datum_hash: datumHash,
    inline_datum: datum ? { bytes: datum, value: {} } : null,
    reference_script: script && {
      hash: script.hash,
      size: script.cbor.length / 2,
      type: "plutusV3",
      bytes: script.cbor,
      value: null,
    },
    asset_list: tokens.map(({ policy, name, amount }) => ({
      policy_id: policy,
      asset_name: name,
      fingerprint: "asset1",
      decimals: 0,
      quantity: String(amount),
    })),
  };
}
