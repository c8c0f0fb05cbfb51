/**
 * Runs the commands through an unreliable gateway as a user would, again after each failure, and
 * then asks the chain directly what happened.
 */
import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { openKeyFile } from "@paradigms/bench/keys/key-file.ts";
import { deriveKey, InputError } from "@paradigms/shared-ledger";
import { expect, onTestFinished } from "vitest";
import { look } from "../../src/nodes/index.ts";
import { seeded, startGateway } from "./gateway.ts";
import { network, skipWaits } from "./networks.ts";

const FAULTY_RUNS = 5;
const MOST_RUNS = 9;
const SCENARIO = "steps: [{ by: ann, do: create, stake: 5 }]";

export async function simulate(kind, seeds: readonly number[]): Promise<Set<string>> {
  const table = await network(kind);
  const { server, paradigm, access } = table;
  const addresses = {
    host: await table.newcomer("host", 5_000),
    guest: await table.newcomer("guest", 5_000),
  };
  await table.deploy("host");
  await table.compare("host", "steps: [{ wait: 0 }]");

  const direct = { ...access };
  const gateway = await startGateway(server.url);
  onTestFinished(gateway.stop);
  access.node = JSON.parse(JSON.stringify(direct.node).replaceAll(server.url, gateway.url));
  const nodes = await paradigm.nodes();
  const { ledger, open } = await nodes.connect(direct.node);
  onTestFinished(() => ledger.close());
  const deployed = await open(table.deployment.contract);

  // Blocks pass while a command waits, so that what was lost can expire. No server lags that far.
  let waits = 0;
  skipWaits(() => {
    if (kind === "anvil" || ++waits % 25 !== 0) return;
    server.wait(400, 200);
    gateway.catchUp();
  });

  let random;
  const state = join(process.env.XDG_STATE_HOME, "tictactoe-paradigms");
  /** A run that is stopped leaves the files as they were at that moment, and has said nothing. */
  async function run(command, attempt) {
    let isStopped = false;
    gateway.onStop = () => {
      isStopped = true;
      gateway.faults.add("stop");
      cpSync(state, `${state}.stopped`, { recursive: true });
    };
    [waits, table.said.length] = [0, 0];
    gateway.begin(attempt < FAULTY_RUNS ? random : null);
    const outcome = await command(() => isStopped).then(
      (report) => ({ report }),
      (error) => (error instanceof InputError ? { message: error.message } : Promise.reject(error)),
    );
    if (!isStopped) return outcome;
    rmSync(state, { recursive: true });
    cpSync(`${state}.stopped`, state, { recursive: true });
    rmSync(`${state}.stopped`, { recursive: true });
    return {};
  }

  /** Every transaction that a run has declared dead, none of which may ever be in a block. */
  const declaredDead = [];
  async function untilDone(command, isDone = (_) => true) {
    const messages = [];
    for (let attempt = 0; attempt < MOST_RUNS; attempt++) {
      const { report, message = "" } = await run(command, attempt);
      if (report !== undefined && isDone(report)) return report;
      messages.push(message || report?.error);
      declaredDead.push(...(/transaction (\w+) reached no block/.exec(message)?.slice(1) ?? []));
    }
    throw new Error(`The command never finished:\n${messages.join("\n")}`);
  }

  const balances = async () => ({
    host: await server.balance(addresses.host),
    guest: await server.balance(addresses.guest),
  });
  let fees;
  async function act(name, input) {
    const report = await untilDone(
      () => table.play(name, input),
      // A trial on a server that is behind may refuse it, and then nothing was sent.
      ({ transaction }) => transaction !== null,
    );
    expect(await server.hasLanded(report.transaction)).toBe(true);
    fees[name] += BigInt(report.fee);
    return report.accepted ? report : act(name, input);
  }

  async function liveGames() {
    await gateway.settle();
    return [...(await deployed.games())];
  }

  /** Each balance changes by exactly the stakes and the reported fees. */
  async function playGame() {
    const before = await balances();
    fees = { host: 0n, guest: 0n };
    const created = await act("host", { do: "create", stake: "5", timeLimit: 500_000 });
    const games = await liveGames();
    expect(games).toHaveLength(1);
    const [[game]] = games;
    expect(created.game?.id ?? table.said.join()).toContain(game);
    let won = 0n;
    if (random() < 0.7) await act("host", { do: "cancel" });
    else {
      await act("guest", { do: "join", game });
      const moved = await act("host", { do: "move", row: 1, col: 1, game });
      expect(moved.game?.board ?? "....X....").toBe("....X....");
      await gateway.settle();
      expect((await deployed.game(game)).board).toBe("....X....");
      await server.wait(501_000);
      await act("host", { do: "timeout", game });
      won = table.coins(5);
    }
    expect(await liveGames()).toEqual([]);
    expect(await balances()).toEqual({
      host: before.host + won - fees.host,
      guest: before.guest - won - fees.guest,
    });
  }

  /** The user gives up on one stake and asks for another. The first is on the chain only if they were told. */
  async function changeMind() {
    fees = { host: 0n, guest: 0n };
    const create = (stake) => () => table.play("host", { do: "create", stake });
    const first = await run(create("7"), 0);
    let wasTold = first.report?.accepted === true;
    const watched = (isStopped) =>
      create("6")().catch((error) => {
        // The records of a stopped run are put back, so the next one says it again.
        if (!isStopped() && /created the game|landed first/.test(error.message)) wasTold = true;
        throw error;
      });
    await untilDone(watched, ({ accepted }) => accepted);
    const games = await liveGames();
    const stakes = games.map(([, { stake }]) => stake).sort();
    expect(stakes).toEqual(wasTold ? [table.coins(6), table.coins(7)] : [table.coins(6)]);
    gateway.begin(null);
    for (const [game] of games) await table.play("host", { do: "cancel", game });
  }

  async function compare() {
    const before = await server.balance(addresses.host);
    await untilDone(() => table.compare("host", SCENARIO));
    await gateway.settle();
    gateway.begin(null);
    await table.compare("host", "steps: [{ wait: 0 }]");
    const { key } = await openKeyFile(table.fileOf("host"), nodes.keys);
    const player = ledger.addressOf(await deriveKey(key, "player 0"));
    expect(await server.balance(player)).toBeLessThan(table.coins(1) / 1_000n);
    // Less than one stake, so no game holds one. Fees are the rest.
    expect(before - (await server.balance(addresses.host))).toBeLessThan(table.coins(5));
    expect(await liveGames()).toEqual([]);
  }

  /** A new key pays for one deployment, or on Cardano for none, since the scripts are there. */
  async function deploy(seed) {
    const { deployment } = table;
    gateway.begin(null);
    const address = await table.newcomer(`deployer-${seed}`);
    await untilDone(() => table.deploy(`deployer-${seed}`));
    await gateway.settle();
    expect((await look({ paradigm, deployment: table.deployment, access: direct })).games).toEqual(
      [],
    );
    if (kind === "anvil") expect(await ledger.nonce(address)).toBe(1);
    else if (kind !== "solana") expect(await server.balance(address)).toBe(table.coins(200));
    table.deployment = deployment;
  }

  const episodes = [
    playGame,
    changeMind,
    compare,
    playGame,
    deploy,
    changeMind,
    playGame,
    playGame,
  ];
  for (const seed of seeds) {
    random = seeded(seed);
    const episode = episodes[seed % episodes.length];
    try {
      await episode(seed);
      await gateway.settle();
      for (const id of declaredDead.splice(0)) expect(await server.hasLanded(id)).toBe(false);
    } catch (fault) {
      throw new Error(`Seed ${seed} (${episode.name}) on ${kind}: ${fault.message}`, {
        cause: fault,
      });
    }
  }
  return gateway.faults;
}
