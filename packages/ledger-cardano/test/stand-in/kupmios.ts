/** Ogmios at the root, and Kupo under `/v1`. */
import { PARAMETERS } from "../../src/vm/parameters.ts";
import { each } from "./parameters.ts";

const ada = (lovelace) => ({ ada: { lovelace: Number(lovelace) } });
const ratio = (price) => `${Math.round(price * 1e7)}/10000000`;
const HALF = "1/2";
const thresholds = {
  ...each("noConfidence hardForkInitiation", HALF),
  constitutionalCommittee: each("default stateOfNoConfidence", HALF),
};
const units = { memory: Number(PARAMETERS.maxTxExMem), cpu: Number(PARAMETERS.maxTxExSteps) };

const parameters = {
  ...each(
    `constitutionalCommitteeMaxTermLength governanceActionLifetime delegateRepresentativeMaxIdleTime
    stakePoolRetirementEpochBound desiredNumberOfStakePools`,
    1,
  ),
  ...each("stakePoolPledgeInfluence monetaryExpansion treasuryExpansion", HALF),
  ...each("minStakePoolCost minUtxoDepositConstant", ada(0)),
  ...each("maxBlockBodySize maxBlockHeaderSize maxReferenceScriptsSize", { bytes: 90_112 }),
  ...each("maxExecutionUnitsPerTransaction maxExecutionUnitsPerBlock", units),
  stakePoolVotingThresholds: { ...thresholds, protocolParametersUpdate: { security: HALF } },
  delegateRepresentativeVotingThresholds: {
    ...thresholds,
    ...each("constitution treasuryWithdrawals", HALF),
    protocolParametersUpdate: each("network economic technical governance", HALF),
  },
  minFeeCoefficient: PARAMETERS.minFeeA,
  minFeeConstant: ada(PARAMETERS.minFeeB),
  minFeeReferenceScripts: {
    base: PARAMETERS.minFeeRefScriptCostPerByte,
    range: 25_600,
    multiplier: 1.2,
  },
  maxTransactionSize: { bytes: PARAMETERS.maxTxSize },
  maxValueSize: { bytes: PARAMETERS.maxValSize },
  stakeCredentialDeposit: ada(PARAMETERS.keyDeposit),
  stakePoolDeposit: ada(PARAMETERS.poolDeposit),
  governanceActionDeposit: ada(PARAMETERS.govActionDeposit),
  delegateRepresentativeDeposit: ada(PARAMETERS.drepDeposit),
  minUtxoDepositCoefficient: Number(PARAMETERS.coinsPerUtxoByte),
  plutusCostModels: Object.fromEntries(
    [1, 2, 3].map((n) => [`plutus:v${n}`, PARAMETERS.costModels[`PlutusV${n}`]]),
  ),
  scriptExecutionPrices: { memory: ratio(PARAMETERS.priceMem), cpu: ratio(PARAMETERS.priceStep) },
  collateralPercentage: PARAMETERS.collateralPercentage,
  maxCollateralInputs: PARAMETERS.maxCollateralInputs,
  version: { major: PARAMETERS.protocolMajorVersion, minor: 0 },
};

export function kupmios(chain) {
  const point = () => ({ slot_no: chain.state.slot, header_hash: chain.blockHash });
  const methods = {
    "queryNetwork/tip": () => ({ result: { slot: chain.state.slot, id: chain.blockHash } }),
    "queryNetwork/genesisConfiguration": () => {
      const startTime = new Date(1000 * chain.systemStart).toISOString();
      return {
        result: {
          era: "shelley",
          startTime,
          networkMagic: chain.magic,
          slotLength: { milliseconds: 1000 },
        },
      };
    },
    "queryLedgerState/protocolParameters": () => ({ result: parameters }),
    submitTransaction: ({ transaction }) => {
      const { id, refusal } = chain.submit(transaction.cbor);
      const error = {
        code: 3136,
        message: refusal,
        data: { declaredSpending: "inputs", mismatchReason: refusal },
      };
      return id ? { result: { transaction: { id } } } : { error };
    },
  };

  const matches = (pattern, query, accept = "") => {
    const quantity = accept.includes("asset-quantity=string") ? String : Number;
    const unit = query.has("policy_id")
      ? query.get("policy_id") + query.get("asset_name")
      : "lovelace";
    const found = chain.outputs(
      ({ address, txHash, assets }) => [address, `*@${txHash}`].includes(pattern) && assets[unit],
    );
    return found.map(
      ({ txHash, outputIndex, address, lovelace, tokens, datum, datumHash, script }) => ({
        transaction_index: 0,
        transaction_id: txHash,
        output_index: outputIndex,
        address,
        value: {
          coins: quantity(lovelace),
          assets: Object.fromEntries(
            tokens.map(({ policy, name, amount }) => [`${policy}.${name}`, quantity(amount)]),
          ),
        },
        datum_hash: datumHash,
        ...(datumHash && { datum_type: datum ? "inline" : "hash" }),
        script_hash: script?.hash ?? null,
        created_at: point(),
        spent_at: null,
        ...(query.has("resolve_hashes") && {
          datum: datum ?? null,
          script: script && { language: "plutus:v3", script: script.cbor },
        }),
      }),
    );
  };

  return ({ url, headers, body }) => {
    const [, version, route, pattern] = decodeURIComponent(url.pathname).split("/");
    if (version === "v1" && route === "checkpoints") return [200, [point()]];
    if (version === "v1" && route === "matches")
      return [200, matches(pattern, url.searchParams, headers.accept)];
    if (url.pathname !== "/" || body.length === 0) return [404, { hint: "Endpoint not found." }];
    const { id, method, params } = JSON.parse(body);
    const reply = methods[method]?.(params) ?? {
      error: { code: -32601, message: "Method not found" },
    };
    return [reply.error ? 400 : 200, { jsonrpc: "2.0", method, ...reply, id }];
  };
}
