import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { MAIN, paradigms, ROOT, scratchFolder } from "./run.ts";

/** Solana, because its ledger starts soonest. `PAYEE` and `MEMO` change contention and cost. */
const PAYMENTS = `
import { ComputeBudgetProgram, Keypair, SystemProgram, Transaction } from "@solana/web3.js";
const solana = async ({ wallet, label }) => {
  const { PAYEE, PRICE = "1000", RANDOM, LABEL } = process.env;
  const random = Keypair.generate();
  if (LABEL) label((await wallet("shop")).publicKey, LABEL);
  return {
    [LABEL ?? "pay"]: async (i) => {
      const [from, to] = [await wallet("user " + i), RANDOM ? random : await wallet(PAYEE ?? "friend " + i)];
      const transaction = new Transaction().add(
        ComputeBudgetProgram.setComputeUnitLimit({ units: 1000 }),
        ComputeBudgetProgram.setComputeUnitPrice({ microLamports: 1000 * (Number(PRICE) || process.pid) }),
        SystemProgram.transfer({ fromPubkey: from.publicKey, toPubkey: to.publicKey, lamports: 1e9 }),
      );
      return { signers: [from], transaction };
    },
  };
};
`;

function studyIn(source: string, name = "mine.mjs") {
  const folder = scratchFolder();
  const file = join(folder, name);
  writeFileSync(file, source);
  // With its libraries in reach, JavaScript loads without being compiled, which is quicker.
  if (name.endsWith(".mjs")) symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  const run = (args: string[] = [], env = {}) => paradigms(["study", file, ...args], { env });
  return { folder, file, run };
}

describe("the examples", () => {
  it("each report what holds them back", () => {
    const files = ["ethereum", "solana", "cardano"].map(
      (each) => `examples/studies/${each}.study.ts`,
    );
    const { status, stdout, stderr } = paradigms(["study", ...files, "--size", "3"]);
    expect([status, stderr]).toEqual([0, ""]);
    const text = stdout.replace(/\s+/g, " ");
    for (const state of [
      "the token: _balances[shop]",
      "shop's token account for GOLD",
      "the till's output with GOLD",
    ]) {
      expect(text).toContain(`Held back by ${state}, written by 3 of 3.`);
    }
    expect(Math.max(...stdout.split("\n").map((line) => line.length))).toBeLessThanOrEqual(100);
  });
});

it("checks any study's prediction on workers, unless its set-up is random", () => {
  const { run } = studyIn(`${PAYMENTS} export default { solana };`);
  const args = ["--size", "4", "--workers", "2", "--json"];
  const resultOf = ({ stdout }) => JSON.parse(stdout).studies[0].workloads[0].chains.stateless;
  expect(resultOf(run(args))).toMatchObject({ timed: { workers: 2, groups: 4, sameState: true } });
  const random = resultOf(run(args, { PRICE: "random" }));
  expect(random).toMatchObject({ timed: null, notes: [expect.stringContaining("randomness")] });
});

it("says why a rebuilt transaction was refused again", () => {
  const { run } = studyIn(`
    export default {
      async cardano({ wallet }) {
        const payer = await wallet("payer");
        const shop = await (await wallet("shop")).wallet().address();
        let builds = 0;
        const pay = async () => {
          const transaction = payer.newTx().pay.ToAddress(shop, { lovelace: 2_000_000n + BigInt(builds) });
          // The third build is the second payment's rebuild. It names a signer who never signs.
          return { transaction: ++builds === 3 ? transaction.addSigner(shop) : transaction };
        };
        return { pay };
      },
    };`);
  expect(run(["--size", "2"]).stdout.replace(/\s+/g, " ")).toContain(
    "Rejected at no cost: 1 × BadInputsUTxO. Failed again once rebuilt: 1 × MissingVKeyWitnessesUTXOW.",
  );
});

describe("a study's module", () => {
  it("may be TypeScript outside any project, and prints nothing into the report", () => {
    const { run } = studyIn(
      `import { defineStudy } from "tictactoe-paradigms/study";${PAYMENTS}
       enum Kind { Mine }
       console.log("chatter", await Promise.resolve(Kind.Mine as number));
       setInterval(() => {}, 1000);
       export default defineStudy({ solana });`,
      "mine.ts",
    );
    const { status, stdout, stderr } = run(["--size", "2", "--json"]);
    expect([status, stderr]).toEqual([0, "chatter 0\n"]);
    const stateless = {
      submitted: 2,
      acceptedAtOnce: 2,
      longestChain: 1,
      hottest: [],
      transactions: [
        { accepted: true, error: null, fee: "6000", units: { computeUnits: 450 } },
        {},
      ],
    };
    expect(JSON.parse(stdout)).toMatchObject({
      schemaVersion: 1,
      studies: [{ name: "mine.ts", workloads: [{ name: "pay", size: 2, chains: { stateless } }] }],
    });
  });

  it.each([
    ["export default {", /mine\.mjs: .*Unexpected/],
    ['import "no-such-package";', /mine\.mjs.*no-such-package/],
    ["export const study = {};", /mine\.mjs: it has no function .* Write export default/],
    [
      "export default { etherium() {} };",
      /unknown chain "etherium"\. Use ethereum, solana or cardano/,
    ],
    ["await new Promise(() => {}); export default {};", /mine\.mjs: it never finishes/],
    ["export default { solana: () => [] };", /mine\.mjs: solana, set-up: it returned a list/],
    [
      "export default { solana: () => ({ a: () => 5 }) };",
      /solana, workload "a": it must return \{ signers/,
    ],
    [
      'export default {\nsolana: () => ({ a() { throw new Error("oh"); } }) };',
      /mine\.mjs:2: solana, workload "a": oh/,
    ],
    [
      "export default { solana: () => ({ a: () => new Promise(() => {}) }) };",
      /workload "a": it never finishes/,
    ],
  ])("that is %j gets a message and exit 2", (source, message) => {
    const { status, stdout, stderr } = studyIn(source).run();
    expect([status, stdout]).toEqual([2, ""]);
    expect(stderr).toMatch(message);
    expect(stderr.trim().split("\n")).toHaveLength(1);
  });

  it.each([
    ["process.exit(0)", /its process ended with status 0/, []],
    ["await new Promise(() => {})", /never finish/, []],
    ["for (;;);", /sent nothing for 6 s/, ["--timeout", "6"]],
    [
      'await (await wallet("a")).sendTransaction({ data: "0xfe" })',
      /refused a transaction of a: Reverted/,
      [],
    ],
  ])("that does %s on one chain still reports the others", (code, message, flags) => {
    const { run, folder } = studyIn(
      `${PAYMENTS} export default { async ethereum({ wallet }) { ${code} }, solana };`,
    );
    const baseline = join(folder, "baseline.json");
    const { status, stdout, stderr } = run(["--size", "1", "--json", "--save", baseline, ...flags]);
    expect(status).toBe(2);
    expect(stderr).toMatch(/mine\.mjs(:\d+)?: ethereum, set-up: /);
    expect(stderr).toMatch(message);
    expect(Object.keys(JSON.parse(stdout).studies[0].workloads[0].chains)).toEqual(["stateless"]);
    expect(existsSync(baseline)).toBe(false);
  });

  it("loses only the workload that exits or hangs", () => {
    const { run } = studyIn(`${PAYMENTS} export default { async solana(tools) {
      const { pay } = await solana(tools);
      return { exits: () => process.exit(0), hangs: () => new Promise(() => {}), pay };
    } };`);
    const { status, stdout, stderr } = run(["--size", "1", "--json"]);
    expect([status, stderr.trim().split("\n").length]).toEqual([2, 2]);
    expect(JSON.parse(stdout).studies[0].workloads.map(({ name }) => name)).toEqual(["pay"]);
  });

  it("does not outlive a command that is killed", async () => {
    const { file } = studyIn(
      `import { writeSync } from "node:fs"; writeSync(2, "looping"); for (;;);`,
    );
    const command = spawn(process.execPath, [MAIN, "study", file]);
    command.stderr.once("data", () => command.kill("SIGKILL"));
    // The study holds the command's standard error open for as long as it lives.
    expect(await once(command, "close")).toEqual([null, "SIGKILL"]);
  });

  it("gets the subpaths of our libraries, beside a tsconfig that cannot be read", () => {
    const { run, folder } = studyIn(
      `import { toBeHex } from "ethers/utils"; throw new Error(toBeHex(255 as number));`,
      "mine.ts",
    );
    writeFileSync(join(folder, "tsconfig.json"), '{ "extends": "@tsconfig/absent/tsconfig.json" }');
    expect(run().stderr).toMatch(/mine\.ts:1: 0xff/);
  });

  it("is told that its Solana transaction is too large", () => {
    const { run } = studyIn(`import { Transaction } from "@solana/web3.js";
      export default { async solana({ wallet }) {
        const payer = await wallet("payer");
        const call = { programId: payer.publicKey, keys: [], data: Buffer.alloc(3000) };
        return { a: () => ({ signers: [payer], transaction: new Transaction().add(call) }) };
      } };`);
    expect(run().stderr).toContain("too large: Solana allows 1,232 bytes");
  });

  it("must have the chain and the workload that are asked for", () => {
    const { run } = studyIn(`${PAYMENTS} export default { solana };`);
    expect(run(["--chain", "cardano"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no function for cardano. Use solana."),
    });
    expect(run(["--workload", "pya"])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('unknown workload "pya". Use "pay".'),
    });
  });
});

describe("a baseline", () => {
  it("is the same on every run, and fails a check only for the worse", () => {
    const { run, folder } = studyIn(`${PAYMENTS} export default { name: "Mine", solana };`);
    const [file, again] = [join(folder, "a.json"), join(folder, "b.json")];
    expect(run(["--size", "3", "--save", file])).toMatchObject({
      status: 0,
      stderr: `Wrote ${file}\n`,
    });
    expect(run(["--check", file, "--save", again])).toMatchObject({
      status: 0,
      stdout: "No change since the baseline.\n",
    });
    expect(readFileSync(again, "utf8")).toBe(readFileSync(file, "utf8"));

    const dearer = run(["--check", file, "--markdown", "--tolerance", "0.9"], { PRICE: "1060" });
    expect(dearer).toMatchObject({
      status: 1,
      stderr: `Worse than ${file}: Mine: pay, on solana\n`,
    });
    expect(dearer.stdout).toContain(
      "| Mine | pay | solana | median fee 6,000 → 6,060 (+60, +1%) |  | **worse** |",
    );
    expect(run(["--check", file, "--tolerance", "1%"], { PRICE: "1060" }).status).toBe(0);

    const queued = run(["--check", file, "--tolerance", "1000"], { PAYEE: "shop", PRICE: "500" });
    expect(queued.status).toBe(1);
    expect(queued.stdout).toMatch(/critical path +1 +3 +\+200% +worse.*median fee .* better/s);
    expect(queued.stdout).toContain("hot state came: shop");
  });

  it.each(["SIGINT", "SIGTERM", "a crash"] as const)(
    "is neither passed nor written by a run that %s ends in its last workload",
    async (cause) => {
      const { run, folder, file } = studyIn(`${PAYMENTS} import { writeSync } from "node:fs";
        const stop = () => process.env.STOP === "a crash" ? process.exit(0) : new Promise(() => writeSync(2, "late"));
        export default { async solana(tools) {
          const { pay } = await solana(tools);
          return { pay, last: process.env.STOP ? stop : pay };
        } };`);
      const [old, next] = [join(folder, "old.json"), join(folder, "next.json")];
      run(["--size", "1", "--save", old]);
      const args = [MAIN, "study", file, "--check", old, "--save", next];
      const command = spawn(process.execPath, args, { env: { ...process.env, STOP: cause } });
      if (cause !== "a crash") command.stderr.once("data", () => command.kill(cause));
      const [status] = await once(command, "close");
      expect([status === 0, existsSync(next)]).toEqual([false, false]);
    },
  );

  it("fails a strict check on a workload that is new or gone, and reports a problem as one", () => {
    const { run, folder } =
      studyIn(`${PAYMENTS} export default { name: "Mine", async solana(tools) {
      const { pay } = await solana(tools);
      if (process.env.THROW) throw new Error("oh <no>");
      return { pay, [process.env.NAME ?? "old"]: pay };
    } };`);
    const file = join(folder, "a.json");
    run(["--size", "1", "--save", file]);
    const renamed = run(["--check", file, "--strict"], { NAME: "renamed" });
    expect(renamed.status).toBe(1);
    expect(renamed.stderr).toMatch(/not checked: Mine: renamed.*not measured: Mine: old/s);
    const broken = run(["--check", file, "--markdown"], { THROW: "1" });
    expect(broken.status).toBe(2);
    expect(broken.stdout).toMatch(/^\*\*The check is incomplete.*oh &#60;no&#62;\n$/s);
  });

  it("comes with a warning where the study is random", () => {
    const { run, folder } = studyIn(`${PAYMENTS} export default { name: "Mine", solana };`);
    const { status, stderr } = run(["--size", "1", "--save", join(folder, "a.json")], {
      RANDOM: "1",
    });
    expect([status, stderr]).toEqual([
      0,
      expect.stringMatching(/^Not repeatable: Mine: pay, on solana\./),
    ]);
  });

  it.each([
    ["{", /not JSON/],
    ['{ "schemaVersion": 2 }', /has version 2/],
    ['{ "schemaVersion": 1, "size": 1, "workloads": [{}] }', /entry 1 of "workloads" is damaged/],
    ['{ "schemaVersion": 1, "size": 1, "workloads": [] }', /nothing to check/],
  ])("that is %s is refused", (text, message) => {
    const { run, folder } = studyIn(`${PAYMENTS} export default { solana };`);
    writeFileSync(join(folder, "a.json"), text);
    expect(run(["--check", join(folder, "a.json")])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    });
  });
});

it("keeps a label that holds markup or a formula as text", () => {
  const LABEL = "=1+1 <script>x</script> | [a](b) \u001b[2J";
  const { run, folder } = studyIn(`${PAYMENTS} export default { solana };`);
  const [page, baseline] = [join(folder, "a.html"), join(folder, "a.json")];
  const env = { LABEL, PAYEE: "shop" };
  const { stdout: csv } = run(
    ["--size", "2", "--csv", "--breakdown", "--html", page, "--save", baseline],
    env,
  );
  expect(csv.split("\n")[1].match(/,'=1\+1 /g)).toHaveLength(2);
  const html = readFileSync(page, "utf8");
  expect([
    html.includes("&lt;script&gt;"),
    html.includes("<script"),
    html.includes('class="flame"'),
  ]).toEqual([true, false, true]);
  const { stdout: markdown } = run(["--check", baseline, "--markdown"], { ...env, PRICE: "1" });
  expect(markdown).toContain("| =1+1 &#60;script&#62;x&#60;/script&#62; &#124; &#91;a&#93;(b) ");
  expect(csv + markdown + html).not.toContain("\u001b");
});
