/** Adds to the ledger's receipt what the transaction meant for the game. */

import type { SolanaLedger } from "@paradigms/ledger-solana/vm/ledger.ts";
import { isResized } from "@paradigms/ledger-solana/vm/receipt.ts";
import { nameWinner, type Observe, type Receipt } from "@paradigms/shared-game";
import { LOCAL_PROGRAM_ID } from "./addresses.ts";
import { anatomyOf } from "./anatomy.ts";
import { decodeResult } from "./client/layout.ts";
import { gameIn } from "./game-account.ts";

const PROGRAM_UNITS = new RegExp(`^Program ${LOCAL_PROGRAM_ID} consumed (\\d+)`);

export async function submit(
  ledger: SolanaLedger,
  raw: string,
  observe: Observe = {},
): Promise<Receipt> {
  const { names } = ledger;
  const { receipt, execution } = await ledger.execute(raw, observe);
  const { error, logs, changes } = execution;
  const result = error === null ? decodeResult(logs, LOCAL_PROGRAM_ID) : null;

  // A game's rent is its host's, whoever pays for the transaction that closes it.
  const deposits = changes.filter(isResized).map(({ address, before, after }, place) => {
    const { account = "", amount = 0n } = receipt.deposits[place] ?? {};
    const game = gameIn(before) ?? gameIn(after);
    if (game === null) return { account, amount };
    names.label(address, `game ${address.slice(0, 4)}'s account`);
    return { account: names.owner(game.host), amount };
  });
  const programUnits = logs.reduce(
    (sum, line) => sum + Number(PROGRAM_UNITS.exec(line)?.[1] ?? 0),
    0,
  );
  return {
    ...receipt,
    deposits,
    details: { ...receipt.details, programUnits },
    result: result && nameWinner(result, (address) => names.owner(address)),
    ...(observe.anatomy && { anatomy: anatomyOf(execution, names) }),
  };
}
