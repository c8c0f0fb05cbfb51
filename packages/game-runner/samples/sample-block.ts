import { sampleFiles as stateful } from "@paradigms/account-stateful/test/blocks/sample-files.ts";
import { sampleFiles as stateless } from "@paradigms/account-stateless/test/blocks/sample-files.ts";
import type { Chain, Paradigm, Receipt, Request } from "@paradigms/shared-game";
import { FIRST_MOVE } from "@paradigms/shared-game";
import { coins } from "@paradigms/shared-ledger";
import { sampleFiles as utxo } from "@paradigms/utxo/test/blocks/sample-files.ts";

interface Sent {
  readonly raw: string;
  readonly receipt: Receipt;
}

/** By file name, before any packing. */
type Files = Record<string, string | Uint8Array>;
type Writer = (sent: readonly Sent[], chain: Chain) => Files | Promise<Files>;

const WRITERS: Readonly<Record<string, Writer>> = { stateful, stateless, utxo };
const GAMES = 8;
const COUNTED = 3;
const NEW_GAMES = 3;

/**
 * Sends the same traffic on any chain: a move in each of eight games, of which three also update
 * the shared counter; then three new games; then a plain payment.
 */
export async function sampleBlock(paradigm: Paradigm): Promise<{ sent: Sent[]; files: Files }> {
  const write = WRITERS[paradigm.name];
  if (write === undefined) throw new Error(`${paradigm.name} has no writer of sample blocks.`);
  const chain = await paradigm.start({ counter: true });
  const send = async (request: Request): Promise<Sent & { game: string | null }> => {
    await chain.addPlayers([request.by]);
    const transaction = await chain.prepare(request);
    const receipt = await chain.submit(transaction, { access: true });
    if (!receipt.accepted) throw new Error(`${request.do} was refused: ${receipt.error}`);
    return { ...transaction, receipt };
  };
  const stake = coins(5, paradigm.coin);
  const create = (by: string): Request => ({
    do: "create",
    by,
    stake,
    timeLimit: 600,
  });

  try {
    const requests: Request[] = [];
    for (let index = 0; index < GAMES; index++) {
      const host = `host${index}`;
      const { game } = await send(create(host));
      await send({ do: "join", by: `guest${index}`, game, stake });
      requests.push({ do: "move", by: host, game, ...FIRST_MOVE, counted: index < COUNTED });
    }
    for (let index = 0; index < NEW_GAMES; index++) requests.push(create(`newcomer${index}`));
    requests.push({ do: "pay", by: "guest0", to: "guest1", amount: stake });
    await chain.addPlayers(requests.map(({ by }) => by));

    const sent: Sent[] = [];
    for (const request of requests) sent.push(await send(request));
    return { sent, files: await write(sent, chain) };
  } finally {
    await chain.close();
  }
}
