/** An attack must take the money from the weakened build, and nothing from the real one. */
import { setTimeout } from "node:timers/promises";
import type { Chain, Player, SourceChange } from "@paradigms/shared-game";
import { type Coin, type Receipt, type SharedLedger, sum } from "@paradigms/shared-ledger";
import { describeFault, importFunction, UnusableFile } from "../student-file.ts";
import type { AttackRun, Judge } from "../verdict.ts";
import { ATTACKERS, VICTIMS } from "./games.ts";

/** Of the event loop. A send to an embedded ledger takes only a few. */
const QUIET_TURNS = 50;

/** A new chain with one build of the game. */
export interface AttackTarget {
  readonly chain: Chain;
  readonly ledger: SharedLedger;
  /** What the attacker holds outside their wallets. */
  heldByContracts?(): Promise<bigint>;
  notes?(): Promise<string[]>;
  close(): Promise<void>;
}

/** `Code` is the compiled game, in the chain's own form. */
export interface Attack<Where extends AttackTarget, Code> {
  readonly coin: Coin;
  readonly goal: bigint;
  readonly changes: readonly SourceChange[];
  readonly weakened: Code;
  /** Without `code`, on the real build. */
  open(code?: Code): Promise<Where>;
  /** Plays the games up to where the student takes over, and gives the argument of `attack`. */
  setUp(target: Where, file: string): Promise<object>;
}

export function judgeOfAttack<Where extends AttackTarget, Code>(
  attack: Attack<Where, Code>,
): Judge {
  return async (file) => {
    const { coin, goal, changes } = attack;
    const weakened = await runAttack(attack, attack.weakened, file);
    const real = weakened.taken < goal ? null : await runAttack(attack, undefined, file);
    const result = !real ? "too little" : real.taken > 0n ? "works on the real build" : "passed";
    return { kind: "attack", result, coin, goal, changes, weakened, real };
  };
}

export async function runAttack<Where extends AttackTarget, Code>(
  { open, setUp }: Attack<Where, Code>,
  code: Code | undefined,
  file: string,
): Promise<AttackRun> {
  const attack = await importFunction<(scene: object) => unknown>(file, "attack");
  const target = await open(code);
  try {
    const { chain, ledger } = target;
    await chain.addPlayers([...ATTACKERS, ...VICTIMS]);
    const receipts: Receipt[] = [];
    ledger.onReceipt((receipt) => receipts.push(receipt));
    const before = await holdings(target, receipts);
    const scene = await setUp(target, file);

    const first = receipts.length;
    let thrown: string | null = null;
    try {
      await attack(scene);
    } catch (fault) {
      if (fault instanceof UnusableFile) throw fault;
      thrown = describeFault(fault, file);
    }

    await untilQuiet(receipts);
    const after = await holdings(target, receipts);
    const attacker = after.attacker - before.attacker;
    const victims = after.victims - before.victims;
    const games = after.games - before.games;
    const elsewhere = -(attacker + victims + games);
    return {
      transactions: receipts.slice(first).map(({ payer, error }) => ({ payer, error })),
      thrown,
      notes: (await target.notes?.()) ?? [],
      money: { attacker, victims, games, elsewhere },
      taken: elsewhere < 0n ? attacker + elsewhere : attacker,
    };
  } finally {
    await target.close();
  }
}

/** Lets a transaction that the attack did not await land, or fail, before the balances are read. */
async function untilQuiet(receipts: readonly Receipt[]): Promise<void> {
  for (let quiet = 0; quiet < QUIET_TURNS; ) {
    const { length } = receipts;
    await setTimeout(1);
    quiet = receipts.length === length ? quiet + 1 : 0;
  }
}

/** What each side has, with the fees that it paid added back. */
async function holdings(
  { chain, heldByContracts }: AttackTarget,
  receipts: readonly Receipt[],
): Promise<Record<"attacker" | "victims" | "games", bigint>> {
  async function of(players: readonly Player[]): Promise<bigint> {
    let total = sum(receipts.filter(({ payer }) => players.includes(payer)).map(({ fee }) => fee));
    for (const player of players) total += await chain.balance(player);
    return total;
  }
  return {
    attacker: (await of(ATTACKERS)) + ((await heldByContracts?.()) ?? 0n),
    victims: await of(VICTIMS),
    games: (await chain.footprint()).balance,
  };
}
