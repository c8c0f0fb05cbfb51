/** Runs a study's file in a process of its own, and starts another for the workloads that a crash leaves. */
import { fork } from "node:child_process";
import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { killGroup, OWN_GROUP } from "../processes.ts";
import type { Backend } from "./backend.ts";
import type { Collector } from "./collector.ts";
import { type ForkPlan, keep } from "./fork.ts";
import type { Busy } from "./heartbeat.ts";
import type { WorkloadResult } from "./report.ts";
import type { Place, Selection } from "./run-chains.ts";

/** It may hold secrets, so it reaches the study's process as a message and never as an argument. */
export interface Task {
  /** An absolute path. */
  readonly file: string;
  /** A built-in study needs no compiling. */
  readonly isOurs: boolean;
  readonly selection: Selection;
  readonly backend?: Backend | undefined;
  /** What the study reads of the network is added to its `states`. */
  readonly fork?: ForkPlan | undefined;
}

interface Fault {
  readonly cause: string;
  readonly line?: number | undefined;
}

export type Message =
  | { readonly type: "loaded"; readonly name: string; readonly chains: readonly string[] }
  | { readonly type: "at"; readonly place: Place }
  | { readonly type: "working"; readonly who: Busy }
  | { readonly type: "workloads"; readonly names: readonly string[] }
  | { readonly type: "result"; readonly place: Required<Place>; readonly result: WorkloadResult }
  | ({ readonly type: "fault"; readonly place: Place } & Fault)
  | ({ readonly type: "stopped" } & Fault)
  | {
      readonly type: "read";
      readonly chain: string;
      readonly request: string;
      readonly answer: unknown;
    }
  | { readonly type: "done" };

export interface Watch {
  /** Seconds that the study's own code may run without building or sending a transaction. */
  readonly timeout: number;
  readonly onPlace: (place: Place) => void;
}

const WORKER = fileURLToPath(new URL(`./study-worker${extname(import.meta.url)}`, import.meta.url));
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Our own work has no timeout to meet. This only ends a wait for a timer of the study's that spins. */
const ENGINE_SECONDS = 900;

export async function supervise(task: Task, collector: Collector, watch: Watch): Promise<void> {
  let { chains } = task.selection;
  const skipped: Required<Place>[] = [];
  const onPlace = (place: Place): void => {
    const { chain, workload } = place;
    if (chain !== undefined && workload !== undefined) skipped.push({ chain, workload });
    watch.onPlace(place);
  };
  do {
    const selection = { ...task.selection, chains, skipped };
    const stop = await runOnce({ ...task, selection }, collector, { ...watch, onPlace });
    if (stop === null) return;
    collector.problem(stop.place, stop.cause, stop.line);
    const { chain, workload } = stop.place;
    if (chain === undefined) return;
    // Without its set-up, a chain has no workload left to run.
    const later = chains.slice(chains.indexOf(chain) + (workload === undefined ? 1 : 0));
    chains = later.filter((each) => collector.chains?.includes(each));
  } while (chains.length > 0);
}

/** Null where the process got to the end. */
function runOnce(
  task: Task,
  collector: Collector,
  { timeout, onPlace }: Watch,
): Promise<(Fault & { place: Place }) | null> {
  // What the study prints goes to standard error, since standard output holds only the report.
  const child = fork(WORKER, {
    stdio: ["ignore", 2, 2, "ipc"],
    execArgv: [],
    ...OWN_GROUP,
  });
  child.send(task, () => {});
  let place: Place = {};
  let ending: Fault | "done" | undefined;
  let timer: NodeJS.Timeout | undefined;
  const allow = (seconds: number): void => {
    clearTimeout(timer);
    timer = setTimeout(() => {
      const cause = `it has sent nothing for ${seconds} s, and may never finish. If it is only slow, raise --timeout.`;
      ending ??= { cause };
      killGroup(child);
    }, 1000 * seconds);
  };
  allow(Math.max(timeout, ENGINE_SECONDS));

  child.on("message", (message: Message) => {
    if (message.type === "working")
      allow(message.who === "study" ? timeout : Math.max(timeout, ENGINE_SECONDS));
    else if (message.type === "loaded")
      [collector.name, collector.chains] = [message.name, message.chains];
    else if (message.type === "at") {
      place = message.place;
      onPlace(place);
    } else if (message.type === "workloads")
      for (const name of message.names) collector.known.add(name);
    else if (message.type === "result") collector.result(message.place, message.result);
    else if (message.type === "read") keep(task.fork, message);
    else if (message.type === "fault")
      collector.problem(message.place, message.cause, message.line);
    else ending ??= message.type === "done" ? "done" : message;
  });

  // The terminal's signals do not reach a process group of its own.
  const relay = (signal: NodeJS.Signals): void => {
    killGroup(child);
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, relay);

  return new Promise((resolve, reject) => {
    child.on("error", reject);
    child.on("exit", () => killGroup(child));
    child.on("close", (status, signal) => {
      clearTimeout(timer);
      for (const each of SIGNALS) process.off(each, relay);
      ending ??= { cause: `its process ended with ${signal ?? `status ${status}`}.` };
      resolve(ending === "done" ? null : { ...ending, place });
    });
  });
}
