import type { Scripts } from "../src/game/client/contract.ts";

/** One change to the validators' source. */
export interface Edit {
  readonly file: string;
  /** Must occur exactly once. */
  readonly find: string;
  readonly replace: string;
  /** What `replace` needs that the file does not import. */
  readonly imports?: string;
}

export interface Patch extends Edit {
  /** The scripts that the change reaches, which are compiled again. */
  readonly scripts: readonly (keyof Scripts)[];
}

/** Each pitfall's weakened build. */
export const PATCHES = {
  "double-satisfaction": {
    file: "minting.ts",
    find: "payout.eq(output(player, ada(paid), ref))",
    replace: "player.eq(payout.address)",
    scripts: ["token"],
  },
  "swapped-stake-credential": {
    file: "minting.ts",
    find: "return payout.eq(output(player, ada(paid), ref))",
    replace: `const to = punsafeConvertType(payout.address, PAddress.type);
      const sameKey = to.credential.eq(player.credential);
      return payout.eq(output(to, ada(paid), ref)).and(sameKey)`,
    scripts: ["token"],
  },
  "forged-game": {
    file: "minting.ts",
    find: "lock(lobbyAddress, terms.stake, open)",
    replace: "check([])",
    scripts: ["token"],
  },
  "extra-token-names": {
    file: "minting.ts",
    find: '[peqData.$(minted).$(amountOf(name, 1)), "BadToken"],',
    replace: "",
    scripts: ["token"],
  },
  "unchecked-next-datum": {
    file: "spending.ts",
    find: "(next) => goesOnAs(tx, output(own.address, own.value, next)),",
    replace: `() => {
            const { address, value } = tx.outputs.head;
            const samePlace = peqData.$(address).$(own.address);
            return check([[samePlace.and(peqData.$(value).$(own.value)), "BadOutput"]]);
          },`,
    imports: 'import { peqData } from "@harmoniclabs/plu-ts";',
    scripts: ["play"],
  },
  "wrong-validity-bound": {
    file: "game.ts",
    find: "firstSecond(tx).gtEq(deadline)",
    replace: "tx.interval.to.time.milliseconds.div(1000).gt(deadline)",
    scripts: ["token"],
  },
} as const satisfies Record<string, Patch>;

/** An oracle that checks the publisher's signature and nothing else. */
export const ORACLE_EDIT: Edit = {
  file: "oracle.ts",
  find: 'check([[signed, "NotPublisher"]], oneToken)',
  replace: 'check([[signed, "NotPublisher"]])',
};
