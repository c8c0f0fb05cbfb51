/** Valid requests in games that are set up for them, and ways to change their transactions. */
import { Constr, credentialToAddress, getAddressDetails } from "@lucid-evolution/lucid";
import { ALMOST_DRAWN, ALMOST_WON, FIRST_CELL, SECOND_MOVE } from "@paradigms/shared-game";
import {
  answer,
  chain,
  FOREIGN,
  handOutForeignTokens,
  keepState,
  open,
  started,
  stranger,
  TERMS,
} from "./tampering-table.ts";

const [waiting, playing, almostWon, almostDrawn] = [
  await open(),
  await started([FIRST_CELL]),
  await started(ALMOST_WON),
  await started(ALMOST_DRAWN),
];
const overdue = await started();
handOutForeignTokens();
await keepState();

export const create = { do: "create", by: "host", opponent: "guest", ...TERMS };
export const joint = { ...create, do: "fundJointly" };
export const join = { do: "join", by: "guest", game: waiting };
export const move = { do: "move", by: "guest", game: playing, ...SECOND_MOVE };
export const cancel = { do: "cancel", by: "host", game: waiting };
export const win = { do: "move", by: "host", game: almostWon, row: 0, col: 2 };
export const draw = { do: "move", by: "host", game: almostDrawn, row: 2, col: 2 };
export const timeout = { do: "timeout", by: "guest", game: overdue };

export const NOTHING = new Constr(1, []);
export const key = (hash) => new Constr(0, [hash]);
export const addressData = (hash, staking = NOTHING) => new Constr(0, [key(hash), staking]);
export const stakedTo = (credential) => new Constr(0, [new Constr(0, [credential])]);
const withStranger = (address) =>
  credentialToAddress("Mainnet", getAddressDetails(address).paymentCredential, {
    type: "Key",
    hash: stranger.keyHash,
  });
export const other = (field) =>
  typeof field === "bigint"
    ? field + 1n
    : typeof field === "string"
      ? stranger.keyHash
      : addressData(stranger.keyHash);
export const extended = ({ index, fields }) => new Constr(index, [...fields, "00"]);
export const onOutput = (index, change) => (tx) =>
  Object.assign(tx.outputs[index], change(tx.outputs[index]));
export const plus =
  (unit, amount) =>
  ({ assets }) => ({ assets: { ...assets, [unit]: (assets[unit] ?? 0n) + amount } });
export const unsigned = (tx) => Object.assign(tx, { signers: [] });
const cosigners = (request) => (request === joint ? ["guest"] : []);
export const ask = async (request, change) => {
  if (request === timeout) await chain.wait(TERMS.timeLimit);
  return answer(request, change, ...cosigners(request));
};

/** Changes that any output is refused for, whatever its place. */
export const OUTPUT_CHANGES = Object.entries({
  "goes to a stranger": () => ({ address: stranger.address }),
  "has another stake credential": ({ address }) => ({ address: withStranger(address) }),
  "holds a foreign token": plus(FOREIGN, 1n),
  "holds a reference script": () => ({ scriptRef: { type: "Native", script: "820180" } }),
  "has no datum": () => ({ datum: null }),
  "has its datum by hash": () => ({ hashed: true }),
});
