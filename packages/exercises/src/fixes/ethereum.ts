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

export const sharedSlots = judgeOfFix({
  original: "Poll.sol",
  goal: 4,
  async run(file) {
    const artifact = await compile(file, "Poll");
    return using(await openHarness(() => {}), (harness) => holdPoll(harness, artifact));
  },
});

async function holdPoll(harness: Harness<EthereumTools>, artifact: Artifact): Promise<FixRun> {
  const { wallet, label, provider } = harness.tools;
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
  return { contention, facts };
}
