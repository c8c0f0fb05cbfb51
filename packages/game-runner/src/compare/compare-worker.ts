/** Plays scenarios on one chain, in a thread beside the one that plays the others. */
import { parentPort, workerData } from "node:worker_threads";
import { InputError } from "@paradigms/shared-ledger";
import { findParadigm } from "../paradigms.ts";
import { type Answer, playAll, type Task } from "./play-all.ts";

const { chain, scenarios, options }: Task = workerData;
const tell = (answer: Answer): void => parentPort?.postMessage(answer);
try {
  tell({
    played: await playAll(findParadigm(chain), scenarios, { ...options, onStep: () => tell({}) }),
  });
} catch (fault) {
  if (!(fault instanceof InputError)) throw fault;
  tell({ badInput: fault.message });
}
