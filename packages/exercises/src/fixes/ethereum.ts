import { isSlot, parseStateKey } from "@paradigms/ledger-ethereum/blocks/access.ts";
import { type EthereumTools, openHarness } from "@paradigms/ledger-ethereum/harness.ts";
import type { Harness } from "@paradigms/shared-ledger";
import { Contract, ContractFactory, type Wallet } from "ethers";
import { type Artifact, compile } from "../solidity.ts";
import { sendCrowd, sendOne, tally, using } from "./crowd.ts";
import { type FixRun, judgeOfFix } from "./judge.ts";

const VOTERS = 32;
const OPTIONS = 3;
/** Lopsided, so that no count can be guessed from the turnout. */
const BALLOTS = [0, 1, 0, 2, 0, 1];

/** Callers keep this interface, whatever the fix declares. */
const POLL = [
  "function vote(uint256 option)",
  "function retract()",
  "function votes(uint256 option) view returns (uint256)",
  "function turnout() view returns (uint256)",
  "function hasVoted(address voter) view returns (bool)",
];

const CONTRACT_WALLET = `0x${"5a".repeat(20)}`;

/** The code of a wallet that passes each call on to `target`, and reverts if that does. */
function forwarderTo(target: string): string {
  return `0x365f5f375f5f365f5f73${target.slice(2)}5af16026575f5ffd5b00`;
}

export const sharedSlots = judgeOfFix({
  original: "Poll.sol",
  goal: 4,
  async run(file) {
    const artifact = await compile(file, "Poll");
    return using(await openHarness(() => {}), (harness) => holdPoll(harness, artifact));
  },
});

async function holdPoll(harness: Harness<EthereumTools>, artifact: Artifact): Promise<FixRun> {
  const { wallet, label, provider, setCode, setStorage } = harness.tools;
  const factory = new ContractFactory(artifact.abi, artifact.bytecode, await wallet("owner"));
  const poll = new Contract((await factory.deploy()).target, POLL, provider);
  label(poll, "Poll", artifact);
  const voters: Wallet[] = [];
  for (let i = 0; i < VOTERS; i++) voters.push(await wallet(`voter ${i}`));
  const [early, late] = [await wallet("voter 1"), await wallet("latecomer")];

  const facts = new Map<string, string>();
  const call =
    (signer: Wallet, name: string, ...args: unknown[]) =>
    async () => ({
      signer,
      transaction: await poll.getFunction(name).populateTransaction(...args),
    });
  const view = (name: string, ...args: unknown[]): Promise<string> =>
    poll
      .getFunction(name)(...args)
      .then(String, () => "reverts");
  async function readCounts(when: string): Promise<void> {
    facts.set(`turnout() ${when}`, await view("turnout"));
    for (let option = 0; option < OPTIONS; option++) {
      facts.set(`votes(${option}) ${when}`, await view("votes", option));
    }
    facts.set(`hasVoted(voter 1) ${when}`, await view("hasVoted", early));
    facts.set(`hasVoted(latecomer) ${when}`, await view("hasVoted", late));
  }

  await readCounts("at first");
  const ballots = voters.map((voter, i) => call(voter, "vote", BALLOTS[i % BALLOTS.length]));
  const { contention, outcomes } = await sendCrowd(harness, ballots);
  facts.set("the crowd's votes", tally(outcomes));
  await readCounts("after the crowd");
  facts.set("a second vote", await sendOne(harness, call(early, "vote", 0)));
  facts.set("a vote for option 3", await sendOne(harness, call(late, "vote", OPTIONS)));
  facts.set("a retraction without a vote", await sendOne(harness, call(late, "retract")));
  facts.set("a retraction", await sendOne(harness, call(early, "retract")));
  await readCounts("after a retraction");
  facts.set("a vote after a retraction", await sendOne(harness, call(early, "vote", 2)));
  facts.set("a late vote", await sendOne(harness, call(late, "vote", 2)));
  await readCounts("at the end");
  facts.set("votes(3)", await view("votes", OPTIONS));

  const [owner, coOwner] = [await wallet("wallet owner"), await wallet("wallet co-owner")];
  await setCode(CONTRACT_WALLET, forwarderTo(String(poll.target)));
  const through = (build: ReturnType<typeof call>) => async () => {
    const { signer, transaction } = await build();
    return { signer, transaction: { ...transaction, to: CONTRACT_WALLET } };
  };
  facts.set("a contract wallet's vote", await sendOne(harness, through(call(owner, "vote", 1))));
  facts.set("hasVoted(the contract wallet)", await view("hasVoted", CONTRACT_WALLET));
  facts.set("hasVoted(the wallet's owner)", await view("hasVoted", owner));
  facts.set(
    "the wallet's retraction, sent by its co-owner",
    await sendOne(harness, through(call(coOwner, "retract"))),
  );
  await readCounts("after the contract wallet");

  // Filling one part of a split count would take thousands of voters. So each slot that a vote
  // changes is set, in turn, to what 255 such changes would leave.
  const { ledger } = harness;
  const start = await ledger.snapshot();
  const vote = call(owner, "vote", 1);
  const [signed] = await harness.signTogether([vote], { chained: false });
  const { access } = signed ? await ledger.submit(signed, { access: true }) : {};
  const slots = (access?.writes ?? []).filter(isSlot);
  const after = await ledger.read(slots);
  await start.restore();
  const before = await ledger.read(slots);
  const counts = () => Promise.all([view("turnout"), view("votes", 1)]);
  let counted = true;
  for (const [at, key] of slots.entries()) {
    const { address, part } = parseStateKey(key);
    const step = BigInt(after[at] as string) - BigInt(before[at] as string);
    await setStorage(address, part, BigInt.asUintN(256, 255n * step));
    // Otherwise the slot is the voter's ballot, and no count.
    if ((await view("hasVoted", owner)) === "false") {
      const expected = (await counts()).map((count) => Number(count) + 1);
      await sendOne(harness, vote);
      counted &&= String(await counts()) === String(expected);
    }
    await start.restore();
  }
  facts.set("the 256th vote in one stored count", counted ? "counted" : "not counted");
  return { contention, facts };
}
