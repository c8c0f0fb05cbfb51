import type { Deployed, Game, GameId } from "@paradigms/shared-game";
import { StateFile } from "./state-file.ts";

/** A game that the node does not show may yet appear, so it is forgotten only after this long. */
const KEEP_MS = 24 * 60 * 60 * 1000;

/** The games that a player has staked on. Remembering them saves a search of the chain's logs. */
export class OwnGames {
  readonly #deployed: Deployed;
  readonly #address: string;
  /** When each was added. */
  readonly #file: StateFile<Record<GameId, number>>;

  constructor(deployed: Deployed, address: string, networkId: string, contract: string) {
    this.#deployed = deployed;
    this.#address = address;
    this.#file = new StateFile("games", networkId, contract, address);
  }

  add(id: GameId): void {
    this.#file.write({ ...this.#file.read(), [id]: Date.now() });
  }

  /** It searches the chain only when no remembered game is live. */
  async live(): Promise<GameId[]> {
    const known = Object.entries(this.#file.read() ?? {});
    const games = await Promise.all(known.map(([id]) => this.#deployed.game(id)));
    let live = known.filter((_, at) => this.#isStaked(games[at])).map(([id]) => id);
    if (live.length === 0) {
      const all = [...(await this.#deployed.games())];
      live = all.filter(([, game]) => this.#isStaked(game)).map(([id]) => id);
    }
    const recent = known.filter(([, added]) => Date.now() - added < KEEP_MS);
    this.#file.write(Object.fromEntries([...recent, ...live.map((id) => [id, Date.now()])]));
    return live;
  }

  /** An invitation does not count, since anyone can send one. */
  #isStaked(game: Game | null | undefined): boolean {
    return (
      game?.host === this.#address || (game?.phase === "playing" && game.guest === this.#address)
    );
  }
}
