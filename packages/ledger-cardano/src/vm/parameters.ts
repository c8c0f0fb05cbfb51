import { PROTOCOL_PARAMETERS_DEFAULT, type ProtocolParameters } from "@lucid-evolution/lucid";

/** Those that Scalus has built in: mainnet's, at protocol version 10. */
export const PARAMETERS: ProtocolParameters = {
  ...PROTOCOL_PARAMETERS_DEFAULT,
  maxTxExMem: 16_500_000n,
  protocolMajorVersion: 10,
};
