import { ETHER } from "@paradigms/ledger-ethereum/coin.ts";
import { rowAndCol } from "@paradigms/shared-game";
import { coins } from "@paradigms/shared-ledger";
import type { TransactionRequest } from "ethers";
import { afterAll, beforeAll, beforeEach, expect } from "vitest";
import type { GameKey } from "../src/game/client/index.ts";
import { type LocalChain, startChain } from "../src/game/local-chain.ts";

export const STAKE = coins(5, ETHER);
export const TIME_LIMIT = 600;

/** A chain that is as new for each test, on which any call can be sent. */
export class Playroom {
  chain!: LocalChain;

  constructor(options?: { counter: boolean }) {
    let fresh: { restore(): Promise<void> };
    beforeAll(async () => {
      this.chain = await startChain(options);
      await this.chain.addPlayers(["host", "guest", "stranger"]);
      fresh = await this.chain.snapshot();
    });
    beforeEach(() => fresh.restore());
    afterAll(() => this.chain.close());
  }

  get build() {
    return this.chain.client.build;
  }

  address(player: string) {
    return this.chain.players.address(player);
  }

  key(changes?: Partial<GameKey>): GameKey {
    return {
      host: this.address("host"),
      stake: STAKE,
      timeLimit: TIME_LIMIT,
      salt: 7n,
      ...changes,
    };
  }

  move(cell: number, key = this.key()) {
    const { row, col } = rowAndCol(cell);
    return this.build.move(key, row, col);
  }

  game(key = this.key()) {
    return this.chain.client.game(key);
  }

  async accepts(by: string, call: TransactionRequest) {
    const receipt = await this.chain.send(by, call);
    expect(receipt.error).toBeNull();
    return receipt;
  }

  /** A refusal leaves the game and the contract's money as they were. */
  async refuses(by: string, call: TransactionRequest, error: string) {
    const before = [await this.game(), await this.chain.footprint()];
    const receipt = await this.chain.send(by, call);
    expect(receipt).toMatchObject({ accepted: false, error, result: null });
    expect([await this.game(), await this.chain.footprint()]).toEqual(before);
    return receipt;
  }

  async play(cells: readonly number[] = [], key = this.key()) {
    const receipts = [await this.accepts("host", this.build.create(key))];
    receipts.push(await this.accepts("guest", this.build.join(key)));
    for (const [index, cell] of cells.entries()) {
      receipts.push(await this.accepts(index % 2 === 0 ? "host" : "guest", this.move(cell, key)));
    }
    return receipts;
  }
}
