import {
  type Address,
  credentialToAddress,
  type Network,
  type Script,
  validatorToScriptHash,
} from "@lucid-evolution/lucid";

/**
 * The compiled scripts, each in CBOR and hex as in the blueprint.
 *
 * @example await TicTacToeClient.connect(lucid, { scripts: { lobby, play, token } });
 */
export interface Scripts {
  /** Holds open games. */
  readonly lobby: string;
  /** Holds started games. */
  readonly play: string;
  /** The thread tokens' policy. */
  readonly token: string;
}

export interface LocatedScript {
  readonly script: Script;
  readonly hash: string;
  readonly address: Address;
}

export type Contract = Readonly<Record<keyof Scripts, LocatedScript>>;

export function locate(code: string, network: Network): LocatedScript {
  const script: Script = { type: "PlutusV3", script: code };
  const hash = validatorToScriptHash(script);
  return { script, hash, address: credentialToAddress(network, { type: "Script", hash }) };
}

export function contractOf({ lobby, play, token }: Scripts, network: Network): Contract {
  return {
    lobby: locate(lobby, network),
    play: locate(play, network),
    token: locate(token, network),
  };
}
