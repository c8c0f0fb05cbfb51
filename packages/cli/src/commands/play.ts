import type { ActionInput } from "@paradigms/game-runner/nodes";
import { InputError } from "@paradigms/shared-ledger";
import { Argument, type Command } from "commander";
import { accessOf, keyFileOf, type NodeOptions, withNodeOptions } from "../node-options.ts";
import { EXIT, jsonOption, wholeNumber, withExamples } from "../options.ts";
import { type OutputOptions, printReport } from "../output/report.ts";

interface Terms {
  readonly game?: string;
  readonly stake?: string;
  readonly timeLimit?: number;
  readonly opponent?: string;
  readonly row?: number;
  readonly col?: number;
}

interface Options extends OutputOptions, NodeOptions, Terms {
  readonly deployment: string;
}

type Action = ActionInput["do"] | "list" | "show";

/** The flags that each action needs, and those that it may have. */
const FLAGS: Readonly<Record<Action, readonly [(keyof Terms)[], (keyof Terms)[]]>> = {
  create: [["stake"], ["timeLimit", "opponent"]],
  join: [["game"], ["stake"]],
  move: [["row", "col"], ["game"]],
  timeout: [[], ["game"]],
  cancel: [[], ["game"]],
  list: [[], []],
  show: [["game"], []],
};

export function addPlay(program: Command): void {
  const command = program
    .command("play")
    .description("take one action in a game on a network, or look at its games")
    .addArgument(new Argument("<action>", "list and show need no key").choices(Object.keys(FLAGS)))
    .requiredOption("--deployment <file>", "the file that deploy wrote");
  withNodeOptions(command, "a node of that network, in place of the one in the file")
    .option("--game <id>", "which game; by default, the only one that you have staked on")
    .option("--stake <coins>", "create: what each player stakes; join: the stake that you agree to")
    .option(
      "--time-limit <seconds>",
      "create: the time for each move (default 600)",
      wholeNumber(0, 2 ** 32 - 1),
    )
    .option("--opponent <address>", "create: the only player who may join")
    .option("--row <n>", "move: 0 to 2, from the top", wholeNumber(0, 255))
    .option("--col <n>", "move: 0 to 2, from the left", wholeNumber(0, 255))
    .addOption(jsonOption())
    .action(run);
  withExamples(
    command,
    "play create --deployment game.json --key me.key --stake 0.01",
    "play join --deployment game.json --key you.key --game ID --stake 0.01",
    "play move --deployment game.json --key me.key --row 1 --col 1",
    "play list --deployment game.json",
  );
}

async function run(action: Action, options: Options): Promise<void> {
  const terms = termsOf(action, options);
  const { look, play, readDeployment } = await import("@paradigms/game-runner/nodes");
  const { renderGames, renderPlay } = await import("../reports/play.ts");

  const { paradigm, deployment } = await readDeployment(options.deployment);
  const venue = { paradigm, deployment, access: accessOf(options, deployment) };
  if (action === "list" || action === "show") {
    return printReport(await look(venue, terms.game), options, { terminal: renderGames });
  }
  await play(venue, keyFileOf(options), { do: action, ...terms } as ActionInput, async (report) => {
    if (!report.accepted) process.exitCode = EXIT.checkFailed;
    await printReport(report, options, { terminal: renderPlay });
  });
}

function termsOf(action: Action, options: Terms): Terms {
  const [needed, optional] = FLAGS[action];
  const flag = (name: string): string => `--${name.replace("timeLimit", "time-limit")}`;
  const given = [...new Set(Object.values(FLAGS).flat(2))].filter(
    (name) => options[name] !== undefined,
  );
  const missing = needed.filter((name) => !given.includes(name));
  if (missing.length > 0)
    throw new InputError(`play ${action} needs ${missing.map(flag).join(" and ")}.`);
  const stray = given.find((name) => !needed.includes(name) && !optional.includes(name));
  if (stray !== undefined)
    throw new InputError(`play ${action} takes no ${flag(stray)}. Leave it out.`);
  return Object.fromEntries(given.map((name) => [name, options[name]]));
}
