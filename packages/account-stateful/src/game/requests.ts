import type { GameId, Request, Transaction } from "@paradigms/shared-game";
import { concat, Interface, type TransactionRequest, ZeroAddress } from "ethers";
import singleGame from "../../artifacts/single-game.json" with { type: "json" };
import { countedAbi } from "./counter.ts";
import type { GameDeployment } from "./deployed.ts";
import { idOf, keyOf } from "./game-id.ts";

const PAYMENT_GAS = 21_000n;
const DEPLOYMENT_GAS = 16_000_000n;
const REMEMBERED = 1024;

/** Turns a `Request` into a signed transaction, through the public client. */
export class RequestSigner {
  readonly #deployed: GameDeployment;
  /** Signing is slow and deterministic, and after a restore the same requests come again. */
  readonly #recent = new Map<string, Transaction>();

  constructor(deployed: GameDeployment) {
    this.#deployed = deployed;
  }

  sign(request: Request, nonce: number): Transaction {
    const text = JSON.stringify([nonce, request], (_, value) =>
      typeof value === "bigint" ? String(value) : value,
    );
    const remembered = this.#recent.get(text);
    if (remembered !== undefined) return remembered;

    const { call, game } = this.#build(request, nonce);
    const transaction = { raw: this.#deployed.players.account(request.by).sign(call, nonce), game };
    if (this.#recent.size === REMEMBERED) this.#recent.clear();
    this.#recent.set(text, transaction);
    return transaction;
  }

  #build(request: Request, nonce: number): { call: TransactionRequest; game: GameId | null } {
    const { client, players } = this.#deployed;
    if (request.do === "fundJointly") {
      throw new Error("An EVM transaction has one sender. Send create and then join.");
    }
    if (request.do === "pay") {
      const to = players.address(request.to);
      return { call: { to, value: request.amount, gasLimit: PAYMENT_GAS }, game: null };
    }
    if (request.do === "create") {
      const { by, stake, timeLimit, opponent } = request;
      const key = { host: players.address(by), stake, timeLimit, salt: BigInt(nonce) };
      const invited = opponent === undefined ? undefined : players.address(opponent);
      if (request.ownContract) {
        const terms = new Interface(singleGame.abi).encodeDeploy([
          timeLimit,
          invited ?? ZeroAddress,
        ]);
        const data = concat([singleGame.bytecode, terms]);
        return { call: { data, value: stake, gasLimit: DEPLOYMENT_GAS }, game: null };
      }
      return { call: client.build.create(key, invited), game: idOf(key) };
    }

    const { game } = request;
    const key = keyOf(game);
    if (request.do === "join") {
      return { call: { ...client.build.join(key), value: request.stake ?? key.stake }, game };
    }
    if (request.do !== "move") return { call: client.build[request.do](key), game };
    const call = client.build.move(key, request.row, request.col);
    if (!request.counted) return { call, game };
    const data = countedAbi.encodeFunctionData("moveAndCount", [key, request.row, request.col]);
    return { call: { ...call, data }, game };
  }
}
