/** The cheat codes that change a test's world, or that reach outside it. */
import { AbiCoder, id, type Result } from "ethers";

export const CHEAT_CODES = "0x7109709ecfa91a80626ff3989d68f67f5b1dd12d";
export const CONSOLE = "0x000000000000000000636f6e736f6c652e6c6f67";

/** By what they do: their names, and the parameters with which each name comes. */
const KINDS = {
  prank: [
    "prank startPrank broadcast startBroadcast",
    " address address,address address,bool address,address,bool uint256",
  ],
  stop: ["stopPrank stopBroadcast", ""],
  block: ["warp roll chainId txGasPrice coinbase prevrandao", "uint256 address bytes32"],
  account: [
    "deal etch setNonce setNonceUnsafe resetNonce",
    "address address,uint256 address,bytes address,uint64",
  ],
  slot: ["store load", "address,bytes32,bytes32 address,bytes32"],
  snapshot: ["snapshot snapshotState", ""],
  revert: ["revertTo revertToState revertToAndDelete revertToStateAndDelete", "uint256"],
  mock: [
    "mockCall mockCallRevert mockCalls",
    "address,bytes,bytes address,bytes4,bytes address,uint256,bytes,bytes address,uint256,bytes4,bytes address,bytes,bytes[] address,uint256,bytes,bytes[]",
  ],
  fork: ["createFork createSelectFork selectFork rollFork", "string string,uint256 uint256"],
  unknownStorage: [
    "setArbitraryStorage copyStorage cloneAccount",
    "address address,bool address,address",
  ],
  sideEffect: [
    "writeFile writeFileBinary writeLine writeJson writeToml removeFile removeDir createDir copyFile dumpState ffi tryFfi rpc",
    "string string,string string,bytes string,string,string string,bool string[]",
  ],
} as const;

export interface Cheat {
  readonly kind: keyof typeof KINDS;
  readonly name: string;
  args(): Result;
}

let known: Map<string, { kind: Cheat["kind"]; name: string; types: string }> | undefined;

export function cheatOf(data: string): Cheat | undefined {
  known ??= new Map(
    Object.entries(KINDS).flatMap(([kind, [names, parameters]]) =>
      names
        .split(" ")
        .flatMap((name) =>
          parameters
            .split(" ")
            .map(
              (types) =>
                [
                  id(`${name}(${types})`).slice(0, 10),
                  { kind: kind as Cheat["kind"], name, types },
                ] as const,
            ),
        ),
    ),
  );
  const cheat = known.get(data.slice(0, 10));
  const args = (): Result =>
    AbiCoder.defaultAbiCoder().decode(
      cheat?.types.split(",").filter(Boolean) ?? [],
      `0x${data.slice(10)}`,
    );
  return cheat && { ...cheat, args };
}
