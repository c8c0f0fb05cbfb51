import { inspect } from "node:util";
import { type InputError, isJsonObject, withoutUrlSecrets } from "@paradigms/shared-ledger";
import { CommanderError } from "commander";
import { EXIT } from "./options.ts";
import { warn } from "./output/report.ts";
import { createProgram } from "./program.ts";

// A reader that has seen enough, such as `head`, is no fault. The command goes on, since it may have
// files to write and a status to set.
for (const stream of [process.stdout, process.stderr]) {
  stream.on("error", (fault: NodeJS.ErrnoException) => {
    if (fault.code !== "EPIPE") throw fault;
  });
}

process.on("uncaughtException", crash);

try {
  await createProgram().parseAsync();
} catch (fault) {
  if (fault instanceof CommanderError) {
    process.exitCode = fault.exitCode === 0 ? EXIT.ok : EXIT.badInput;
  } else if (isInputError(fault)) {
    warn(fault.message);
    process.exitCode = EXIT.badInput;
  } else crash(fault);
}

/** Node would print the fault as it is, and a library's errors hold the URL that it called. */
function crash(fault: unknown): never {
  console.error(withoutUrlSecrets(inspect(fault)));
  process.exit(1);
}

/** One that comes from a worker has lost its class. */
function isInputError(fault: unknown): fault is InputError {
  return isJsonObject(fault) && fault.name === "InputError";
}
