/** Runs forge for `record`, with a build of its own that has syntax trees. It is kept between runs, outside the project. */
import { spawn } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { constants, homedir } from "node:os";
import { join } from "node:path";
import type { Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { InputError, type RecorderOptions, withoutUrlSecrets } from "@paradigms/shared-ledger";
import type { Builds } from "../../../builds/builds.ts";
import { forgeIn } from "../../runner.ts";

/** The part of `forge config --json` that we use. */
export interface ForgeConfig {
  readonly ffi?: boolean;
  readonly fs_permissions?: readonly { readonly access: unknown }[];
  readonly eth_rpc_url?: string | null;
  readonly fork_block_number?: number | null;
  readonly rpc_endpoints?: Readonly<Record<string, unknown>>;
  readonly chain_id?: number | string | null;
  readonly tx_origin?: string;
  readonly initial_balance?: string;
  readonly block_number?: number | string;
  readonly block_timestamp?: number | string;
  readonly block_coinbase?: string;
  readonly fuzz?: { readonly seed?: string | null };
}

export interface Ending {
  readonly status: number;
  /** The end of what it printed on standard error. */
  readonly complaint: string;
}

export class Forge {
  readonly options: RecorderOptions;
  /** The words of the command that follow forge itself. */
  readonly args: readonly string[];
  readonly #forge: readonly string[];
  readonly #cache: string;

  constructor(options: RecorderOptions) {
    this.options = options;
    this.#forge = forgeIn(options.command);
    this.args = options.command.slice(this.#forge.length);
    const project = createHash("sha256")
      .update(`${options.root} ${process.env.FOUNDRY_PROFILE}`)
      .digest("hex");
    const caches = process.env.XDG_CACHE_HOME || join(homedir(), ".cache");
    this.#cache = join(caches, "paradigms", "forge", project.slice(0, 16));
  }

  /** Empty where forge cannot say. The user's own run then shows why. */
  async config(): Promise<ForgeConfig> {
    let json = "";
    const { status } = await this.run(["config", "--json"], {}, async (output) => {
      json = await text(output);
    });
    return status === 0 && json.startsWith("{") ? JSON.parse(json) : {};
  }

  /** A failure costs some names, and nothing else. */
  async build(args: readonly string[], builds: Builds): Promise<void> {
    await this.run(args, this.outsideProject(), async (output) => void output.resume());
    this.load(builds);
  }

  load(builds: Builds): void {
    builds.load(join(this.#cache, "out"));
  }

  /** The settings with which forge writes nothing of its own into the project. */
  outsideProject(): Record<string, string> {
    const { scratch } = this.options;
    return {
      FOUNDRY_OUT: join(this.#cache, "out"),
      FOUNDRY_BUILD_INFO_PATH: join(this.#cache, "out", "build-info"),
      FOUNDRY_CACHE_PATH: join(this.#cache, "cache"),
      FOUNDRY_TEST_FAILURES_FILE: join(scratch, "failures"),
      FOUNDRY_FUZZ_FAILURE_PERSIST_DIR: join(scratch, "fuzz"),
      FOUNDRY_INVARIANT_FAILURE_PERSIST_DIR: join(scratch, "invariant"),
      FOUNDRY_SNAPSHOTS: join(scratch, "snapshots"),
      FOUNDRY_BUILD_INFO: "true",
      FOUNDRY_AST: "true",
    };
  }

  async run(
    args: readonly string[],
    settings: Readonly<Record<string, string>>,
    read: (output: Readable) => Promise<void>,
  ): Promise<Ending> {
    const { root: cwd, signal } = this.options;
    const [program = "", ...first] = this.#forge;
    const env = { ...process.env, ...settings };
    const child = spawn(program, [...first, ...args], {
      cwd,
      env,
      signal,
      stdio: ["ignore", "pipe", "pipe"],
    });
    const said = text(child.stderr);
    const ended = once(child, "close").catch(({ code }) => {
      if (code === "ENOENT") throw new InputError(`"${program}": there is no such command.`);
      return [128 + constants.signals.SIGINT];
    });
    const [[status]] = await Promise.all([ended, read(child.stdout)]);
    // It is cut only afterwards, since the end of a URL would not be known for one.
    const complaint = withoutUrlSecrets(await said)
      .replace(/\s+/g, " ")
      .trim()
      .slice(-600);
    return { status: status ?? 1, complaint };
  }
}
