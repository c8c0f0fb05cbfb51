/** People at their terminals, beside a node that may run in this process. */
import { execFile } from "node:child_process";
import { HOST_WINS } from "@paradigms/shared-game";
import { expect } from "vitest";
import { MAIN, scratchFolder } from "./run.ts";

/** `command` is the program and its first arguments. `flags` go to every command that uses a key. */
export function terminal({ chain, node, flags = [], command = [process.execPath, MAIN] }) {
  const cwd = scratchFolder();
  const [program, ...first] = command;
  const run = (args, env = {}) =>
    new Promise((resolve) => {
      const options = { cwd, env: { ...process.env, XDG_STATE_HOME: cwd, NO_COLOR: "1", ...env } };
      execFile(program, [...first, ...args], options, (fault, stdout, stderr) =>
        resolve({ status: fault?.code ?? 0, stdout, stderr }),
      );
    });
  const json = async (args) => {
    const { status, stdout, stderr } = await run([...args, "--json"]);
    expect({ status, output: status === 0 ? "" : stderr + stdout }).toEqual({
      status: 0,
      output: "",
    });
    return { ...JSON.parse(stdout), stderr };
  };
  const onNode = (key) => ["--chain", chain, "--rpc", node.url, "--key", key, ...flags];
  const deploy = (key) => ["deploy", ...onNode(key), "--out", "game.json"];
  const play = (key, words) => [
    "play",
    ...words.split(" "),
    "--deployment",
    "game.json",
    "--key",
    key,
    ...flags,
  ];

  /** Has the command make a key, and funds the address that it names. */
  async function newcomer(key, amount) {
    const { status, stderr } = await run(deploy(key));
    const [, address] = /Fund (\w+) on/.exec(stderr) ?? [];
    expect({ status, stderr, address }).toMatchObject({ status: 2, address: expect.any(String) });
    await node.fund(address, amount);
    return address;
  }

  /** The host wins a stake of 5 coins. Returns what it cost them, and their last report. */
  async function wholeGame(coin) {
    const [host, guest] = [
      await newcomer("host.key", 100n * coin),
      await newcomer("guest.key", 100n * coin),
    ];
    const deployed = await json(deploy("guest.key"));
    const before = await node.balance(host);
    const reports = [await json(play("host.key", `create --stake 5 --opponent ${guest}`))];
    await json(play("guest.key", `join --game ${reports[0].game.id} --stake 5`));
    for (const [turn, cell] of HOST_WINS.entries()) {
      const move = `move --row ${Math.floor(cell / 3)} --col ${cell % 3}`;
      reports.push(await json(play(turn % 2 === 0 ? "host.key" : "guest.key", move)));
    }
    const fees = reports.reduce(
      (total, { by, fee }) => total + (by === host ? BigInt(fee) : 0n),
      0n,
    );
    expect(reports.at(-1).game).toMatchObject({ status: "won", winner: host, board: "XXXOO...." });
    expect(await node.balance(host)).toBe(before + 5n * coin - fees);
    return { deployed, reports };
  }

  return { cwd, run, json, onNode, deploy, play, newcomer, wholeGame };
}
