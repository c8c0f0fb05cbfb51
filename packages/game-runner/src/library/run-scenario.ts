import { checkHardfork } from "@paradigms/bench/platforms";
import { type ScenarioReport, ScenarioRunner } from "../compare/index.ts";
import { selectParadigms } from "../paradigms.ts";
import { parseScenario } from "../scenario/index.ts";

export interface RunOptions {
  /** By paradigm or network, such as `utxo` or `cardano`. All of them by default. */
  readonly chains?: readonly string[];
  /** Adds each transaction, decoded, to its step. */
  readonly explain?: boolean;
  /** The fork of Ethereum's gas and fees: `amsterdam`, which is the default, or `osaka`. */
  readonly hardfork?: string;
}

/**
 * Plays a scenario on new local chains, as `paradigms compare` does.
 *
 * @param scenario The text or bytes of a scenario file, or the same as an object.
 * @throws InputError where the scenario is malformed. An illegal action is not: its chain refuses it.
 *
 * @example
 * await runScenario({ steps: [{ by: "host", do: "create" }] }, { chains: ["cardano"] });
 */
export async function runScenario(
  scenario: string | Uint8Array | object,
  { chains, explain, hardfork }: RunOptions = {},
): Promise<ScenarioReport> {
  const isFile = typeof scenario === "string" || scenario instanceof Uint8Array;
  const parsed = parseScenario(isFile ? scenario : asJson(scenario), "scenario");
  checkHardfork(hardfork);
  const runner = await ScenarioRunner.start(selectParadigms(chains), hardfork);
  try {
    return await runner.run(parsed, { explain });
  } finally {
    await runner.close();
  }
}

function asJson(scenario: object): string {
  return JSON.stringify(scenario, (_, value) => (typeof value === "bigint" ? `${value}` : value));
}
