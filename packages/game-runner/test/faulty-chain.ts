import { findParadigm } from "../src/paradigms.ts";

/** The Solana chain, but for one position, in which a move lands on another cell than asked. */
export function faultyAt(board: string, row: number, col: number) {
  const real = findParadigm("stateless");
  const start = async () => {
    const chain = await real.start();
    const prepare = chain.prepare.bind(chain);
    chain.prepare = async (request) => {
      const aimed = request.do === "move" && request.row === row && request.col === col;
      const strikes = aimed && (await chain.game(request.game))?.board === board;
      return prepare(strikes ? { ...request, row: 2, col: 2 } : request);
    };
    return chain;
  };
  return { ...real, name: "faulty", start };
}
