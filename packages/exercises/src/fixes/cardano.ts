import {
  Data,
  type LucidEvolution,
  type Script,
  type TxBuilder,
  validatorToAddress,
} from "@lucid-evolution/lucid";
import { type CardanoTools, openHarness } from "@paradigms/ledger-cardano/harness.ts";
import { lovelaceOf } from "@paradigms/ledger-cardano/utxos.ts";
import { type Harness, hasMethod, sum } from "@paradigms/shared-ledger";
import { COUNTER_SCRIPT } from "@paradigms/utxo/game/counter.ts";
import { importFunction } from "../student-file.ts";
import { sendCrowd, sendOne, tally, using } from "./crowd.ts";
import { type FixRun, judgeOfFix } from "./judge.ts";

/** What `openTurnstile` is given. */
export interface Museum {
  /** With the museum's wallet selected, which has 10,000 ada. */
  readonly lucid: LucidEvolution;
  /** The validator in `packages/utxo/validators/counter.ts`, and its address. */
  readonly script: Script;
  readonly address: string;
}

interface Visitor {
  /** Counts up from 0, without end. */
  readonly ticket: number;
  /** With the visitor's wallet selected. */
  readonly lucid: LucidEvolution;
}

/** Builds one visit, without `complete()`. It is called again if the visit reaches no block. */
export type Turnstile = (visitor: Visitor) => Promise<TxBuilder>;

type OpenTurnstile = (museum: Museum) => Promise<Turnstile>;

const VISITORS = 6;
const LATE_TICKETS = [VISITORS, 1000];

export const sharedOutput = judgeOfFix({
  original: "turnstile.ts",
  goal: 2,
  async run(file) {
    const open = await importFunction<OpenTurnstile>(file, "openTurnstile");
    return using(await openHarness(() => {}), (harness) => admit(harness, open));
  },
});

async function admit(harness: Harness<CardanoTools>, open: OpenTurnstile): Promise<FixRun> {
  const { wallet, label, network, provider } = harness.tools;
  const address = validatorToAddress(network, COUNTER_SCRIPT);
  label(address, "the counter");
  const turnstile = await open({ lucid: await wallet("museum"), script: COUNTER_SCRIPT, address });
  if (typeof turnstile !== "function") {
    throw new Error("openTurnstile must return the function that builds a visit.");
  }
  const visitor = (ticket: number): Promise<LucidEvolution> => wallet(`visitor ${ticket}`);
  const visit = (ticket: number) => async () => {
    const transaction = await turnstile({ ticket, lucid: await visitor(ticket) });
    if (hasMethod<TxBuilder>(transaction, "collectFrom")) return { transaction };
    throw new Error("a visit must be what lucid.newTx() builds, before complete().");
  };

  const tickets = [...Array(VISITORS).keys()];
  let fees = 0n;
  harness.ledger.onReceipt(({ payer, fee }) => {
    if (payer.startsWith("visitor")) fees += fee;
  });
  async function visitorsLovelace(): Promise<bigint> {
    let total = fees;
    for (const ticket of [...tickets, ...LATE_TICKETS]) {
      total += lovelaceOf(await (await visitor(ticket)).wallet().getUtxos());
    }
    return total;
  }
  async function count(): Promise<string> {
    const datums = (await provider.getUtxos(address)).map(({ datum }) => datum && Data.from(datum));
    return String(sum(datums.filter((datum) => typeof datum === "bigint")));
  }

  const atFirst = await visitorsLovelace();
  const facts = new Map([["the count at first", await count()]]);
  const { contention, outcomes } = await sendCrowd(harness, tickets.map(visit));
  facts.set("the crowd's visits", tally(outcomes));
  facts.set("the count after the crowd", await count());
  for (const ticket of LATE_TICKETS) {
    facts.set(`the visit of ticket ${ticket}`, await sendOne(harness, visit(ticket)));
  }
  facts.set("the count at the end", await count());
  facts.set(
    "lovelace that visitors paid beyond fees",
    String(atFirst - (await visitorsLovelace())),
  );
  return { contention, facts };
}
