/** Blockfrost's API over the ledger. */
import { STATUS_CODES } from "node:http";
import { credentialToRewardAddress, getAddressDetails, type UTxO } from "@lucid-evolution/lucid";
import { fieldsOf, isJsonObject, messageOf, sum } from "@paradigms/shared-ledger";
import type { HttpHandler, HttpRequest } from "@paradigms/shared-ledger/server";
import { fromBech32, parseDrepId } from "../bech32.ts";
import { outputKey } from "../blocks/access.ts";
import { epochOf } from "../genesis.ts";
import type { CardanoLedger } from "../vm/ledger.ts";
import { additionalOutput, evaluationReply } from "./evaluation.ts";
import { Queries, RejectedError } from "./queries.ts";
import * as replies from "./replies.ts";

const PAGE = 100;

class BadRequest extends Error {}

/** Gives the body of the reply, or nothing where there is no such thing. */
type Route = (request: HttpRequest, ...parts: string[]) => unknown;

export function blockfrostApi(ledger: CardanoLedger, queries = new Queries(ledger)): HttpHandler {
  const routes = Object.entries(routesOf(ledger, queries)).map(
    ([route, answer]) => [new RegExp(`^${route.replace(/{\w+}/g, "(\\w+)")}/?$`), answer] as const,
  );
  const failure = (status: number, message: string) => ({
    status,
    body: JSON.stringify({ status_code: status, error: STATUS_CODES[status], message }),
  });
  return async (request) => {
    const asked = `${request.method} ${request.url.pathname.replace(/^(\/api)?(\/v0)?\/+/, "/")}`;
    const [pattern, answer] = routes.find(([route]) => route.test(asked)) ?? [];
    if (!pattern || !answer) return failure(400, `Invalid path. This ledger lacks ${asked}.`);
    try {
      const body = await answer(request, ...(pattern.exec(asked)?.slice(1) ?? []));
      if (body) return { status: 200, body: JSON.stringify(body) };
      return failure(404, "The requested component has not been found.");
    } catch (fault) {
      const isTheirs = fault instanceof BadRequest || fault instanceof RejectedError;
      return failure(isTheirs ? 400 : 500, messageOf(fault));
    }
  };
}

function routesOf({ state, fork }: CardanoLedger, queries: Queries): Record<string, Route> {
  const outputsAt = (owner: string, unit?: string): Promise<UTxO[]> => {
    const isCredential = /^(addr_vkh|script)1/.test(owner);
    const isOurs = (): unknown =>
      isCredential ? fromBech32(owner) : getAddressDetails(owner).networkId === networkId;
    if (parsed("address", isOurs)) return queries.outputsAt(owner, unit);
    throw new BadRequest(`Invalid address for this network, which is ${state.genesis.name}.`);
  };
  const networkId = Number(state.genesis.name === "Mainnet");
  const unspent: Route = async (request, owner, unit) => {
    const outputs = state.utxos.oldestFirst(await outputsAt(owner, unit));
    return pageOf(request, outputs)?.map((utxo) => replies.unspentReply(state, utxo));
  };
  const parameters: Route = () => ({
    epoch: epochOf(state.slot, state.genesis),
    ...replies.PARAMETERS_REPLY,
  });
  const script: Route = (_, hash, part) => {
    const found = queries.script(hash);
    if (found) return replies.scriptReply(found, part);
    return fork?.read(`scripts/${hash}${part ? `/${part}` : ""}`);
  };

  return {
    "GET /health": () => ({ is_healthy: true }),
    "GET /genesis": () => replies.genesisReply(state),
    "GET /network": () => replies.NETWORK_REPLY,
    "GET /blocks/latest": () => replies.tipReply(state),
    "GET /epochs/latest": () => replies.epochReply(state),
    "GET /epochs/(latest|\\d+)/parameters": parameters,
    "GET /addresses/{address}": async (_, address) => {
      const outputs = await outputsAt(address);
      const { paymentCredential, stakeCredential } = parsed("address", () =>
        getAddressDetails(address),
      );
      const stake_address = stakeCredential
        ? credentialToRewardAddress(state.genesis.name, stakeCredential)
        : null;
      const amount = replies.amountsIn(outputs);
      const script = paymentCredential?.type === "Script";
      return outputs[0] && { address, amount, stake_address, type: "shelley", script };
    },
    "GET /addresses/{address}/utxos": unspent,
    "GET /addresses/{address}/utxos/{asset}": unspent,
    "GET /assets/{asset}/addresses": async (request, unit) => {
      const held = new Map<string, bigint>();
      for (const { address, assets } of state.utxos.oldestFirst(await queries.holding(unit))) {
        held.set(address, sum([held.get(address) ?? 0n, assets[unit] ?? 0n]));
      }
      const holders = [...held].map(([address, amount]) => ({ address, quantity: `${amount}` }));
      return pageOf(request, holders);
    },
    "GET /accounts/{stake_address}": async (_, address) => {
      const { type } = parsed("stake address", () => getAddressDetails(address));
      if (type !== "Reward") throw new BadRequest("Invalid or malformed stake address format.");
      const account = await queries.account(address);
      return account && replies.accountReply(address, account);
    },
    "GET /governance/dreps/{drep_id}": async (_, id) => {
      const drep = parsed("DRep id", () => parseDrepId(id));
      if (typeof drep === "string" || !(await queries.registration("drep", drep))) return undefined;
      return replies.drepReply(id, drep.hash, drep.type === "script");
    },
    "GET /txs/{hash}": (_, hash) => {
      const included = state.included.get(hash);
      return included ? replies.transactionReply(state, included) : fork?.read(`txs/${hash}`);
    },
    "GET /txs/{hash}/cbor": (_, hash) => {
      const cbor = state.included.get(hash)?.raw;
      return cbor ? { cbor } : fork?.read(`txs/${hash}/cbor`);
    },
    "GET /txs/{hash}/utxos": async (_, txHash) => {
      // A fork holds only some outputs of its network's transactions, so the node lists them.
      const isOurs = state.hasAccepted(txHash) || state.madeUp.has(txHash);
      const reply = isOurs ? null : await fork?.read(`txs/${txHash}/utxos`);
      if (!isJsonObject(reply) || !Array.isArray(reply.outputs)) {
        return replies.transactionOutputsReply(state, txHash);
      }
      const outputs = reply.outputs.map((output) => {
        const spender = state.spenderOf(outputKey({ txHash, outputIndex: output.output_index }));
        return { ...output, ...(spender && { consumed_by_tx: spender }) };
      });
      return { ...reply, outputs };
    },
    "GET /scripts/datum/{datum_hash}/cbor": async (_, hash) => {
      const cbor = await queries.datum(hash);
      return cbor && { cbor };
    },
    "GET /scripts/{script_hash}": script,
    "GET /scripts/{script_hash}/(cbor|json)": script,
    "POST /tx/submit": ({ body }) => queries.submit(body.toString("hex")),
    "POST /utils/txs/evaluate": ({ body, url }) =>
      evaluationReply(queries, body.toString().trim(), url),
    "POST /utils/txs/evaluate/utxos": ({ body, url }) => {
      const { cbor, additionalUtxoSet } = parsed("body", () => fieldsOf(JSON.parse(String(body))));
      const given = Array.isArray(additionalUtxoSet) ? additionalUtxoSet : [];
      const more = parsed("additionalUtxoSet", () => given.map(additionalOutput));
      return evaluationReply(queries, String(cbor), url, more);
    },
    // Not Blockfrost's: it lets a test move the clock.
    "POST /clock/wait/{seconds}": (_, seconds) => {
      if (!/^\d{1,10}$/.test(seconds)) throw new BadRequest("Give a whole number of seconds.");
      state.wait(Number(seconds));
      return replies.tipReply(state);
    },
  };
}

function parsed<Value>(what: string, parse: () => Value): Value {
  try {
    return parse();
  } catch {
    throw new BadRequest(`Invalid or malformed ${what} format.`);
  }
}

/** Nothing where the whole list is empty, as for an address that Blockfrost has never seen. */
function pageOf<Item>({ url }: HttpRequest, items: readonly Item[]): Item[] | undefined {
  const whole = (name: string, usual: number, most: number): number => {
    const value = Number(url.searchParams.get(name) ?? usual);
    if (Number.isInteger(value) && value >= 1 && value <= most) return value;
    throw new BadRequest(`querystring/${name} must be an integer from 1 to ${most}`);
  };
  const [count, page] = [whole("count", PAGE, PAGE), whole("page", 1, 21_474_836)];
  const ordered = url.searchParams.get("order") === "desc" ? items.toReversed() : items;
  return items.length === 0 ? undefined : ordered.slice((page - 1) * count, page * count);
}
