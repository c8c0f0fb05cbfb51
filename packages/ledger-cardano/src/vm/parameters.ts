import {
  costModelV1Keys,
  costModelV2Keys,
  costModelV3Keys,
} from "@harmoniclabs/cardano-costmodels-ts";
import { PROTOCOL_PARAMETERS_DEFAULT, type ProtocolParameters } from "@lucid-evolution/lucid";

/** Those that Scalus has built in: mainnet's at protocol version 10. Scripts may be of version 11. */
export const PARAMETERS: ProtocolParameters = {
  ...PROTOCOL_PARAMETERS_DEFAULT,
  maxTxExMem: 16_500_000n,
  protocolMajorVersion: 11,
};

/** The name of each price in a cost model, by language. */
export const COST_KEYS: Readonly<Record<string, readonly string[]>> = {
  PlutusV1: costModelV1Keys,
  PlutusV2: costModelV2Keys,
  PlutusV3: costModelV3Keys,
};
