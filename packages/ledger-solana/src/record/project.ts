/** A project's programs, accounts and IDLs: those that `Anchor.toml` lists, and those that it holds. */
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import {
  type Capture,
  fieldsOf,
  InputError,
  isJsonObject,
  type RecorderOptions,
} from "@paradigms/shared-ledger";
import { folderWith, projectFiles } from "@paradigms/shared-ledger/server";
import { Keypair } from "@solana/web3.js";
import { parse as parseToml, TomlError } from "smol-toml";
import { isElf } from "../inspect/elf.ts";
import { nodes, readIdl, snakeCase } from "../inspect/idl.ts";
import { functionsIn } from "../inspect/symbols.ts";
import { accountFrom, addressIn } from "../vm/account-json.ts";
import { addProgram, setAccount } from "../vm/genesis.ts";
import type { SolanaLedger } from "../vm/ledger.ts";
import { type Build, digestOf, type IdlFile, type ProjectContext } from "./program-names.ts";

const FILES = {
  marker: "Anchor.toml",
  wanted: /(?<!\.debug)\.so$|\.json$/,
  skipped: /\/target\/(?!deploy$|idl$)[^/]+$|\/test-ledger$/,
};
const USUAL_IDL_FOLDER = /[\\/]idls?[\\/][^\\/]+$/;
const LARGEST_IDL = 2 ** 23;
/** Where `cargo build-sbf` leaves a program before it strips it, from `target/deploy`. */
const UNSTRIPPED = ["sbpf", "sbf", "sbpfv3"].map((each) => `../${each}-solana-solana/release`);
/** Of `[test.validator]`: what is loaded, and what only says where a validator runs. */
const UNDERSTOOD = /^(account|account_dir|url|bind_address|ledger|.*_port|dynamic_port_range)$/;

type Options = Pick<RecorderOptions, "root" | "programs" | "accounts">;

const text = (path: string): string => new TextDecoder().decode(readFileSync(path));

export class Project {
  /** About what the endpoint lacks. */
  readonly notes: string[] = [];
  readonly #options: Options;
  /** The programs on the endpoint's ledger. */
  readonly #loaded: { file: string; address: string }[] = [];
  readonly #unreadable: string[] = [];
  #files: string[] | undefined;
  #idls: IdlFile[] | undefined;

  constructor(options: Options) {
    this.#options = options;
  }

  /** Gives the provider's wallet, if the project's folder holds it: tests may count on that address. */
  async loadInto(ledger: SolanaLedger): Promise<Keypair | undefined> {
    const { root, programs, accounts } = this.#options;
    const home = folderWith("Anchor.toml", root);
    const path = (file: unknown): string => resolve(home ?? root, String(file));
    const loadAccount = (file: string, given?: unknown): Promise<void> =>
      this.#reading(file, async () => {
        const held: unknown = JSON.parse(text(file));
        const address = given === undefined || given === "-" ? fieldsOf(held).pubkey : given;
        const account = accountFrom(held, (size) => ledger.svm.rentExemption(size));
        await setAccount(ledger, addressIn(address, "an account's address"), account);
      });

    const toml = path("Anchor.toml");
    const anchor = home ? await this.#reading(toml, () => parseToml(text(toml))) : {};
    const test = fieldsOf(anchor.test);
    const validator = fieldsOf(test.validator);
    for (const [name, entry] of Object.entries(fieldsOf(fieldsOf(anchor.programs).localnet))) {
      const file = `target/deploy/${snakeCase(name).replaceAll("-", "_")}.so`;
      const address = isJsonObject(entry) ? entry.address : entry;
      if (existsSync(path(file))) await this.#loadProgram(ledger, path(file), address);
      else this.notes.push(`Anchor.toml lists ${name}, but there is no ${file}. Run anchor build.`);
    }
    for (const { program, address } of nodes(test.genesis)) {
      await this.#loadProgram(ledger, path(program), address);
    }
    for (const each of programs) await this.#loadProgram(ledger, ...fileAndAddress(root, each));
    for (const folder of nodes(validator.account_dir).map(({ directory }) => path(directory))) {
      for (const file of await this.#reading(folder, () => readdirSync(folder).sort())) {
        if (file.endsWith(".json")) await loadAccount(join(folder, file));
      }
    }
    for (const each of nodes(validator.account))
      await loadAccount(path(each.filename), each.address);
    for (const each of accounts) await loadAccount(...fileAndAddress(root, each));

    const ignored = Object.keys(validator).filter((key) => !UNDERSTOOD.test(key));
    if ([test, ...nodes(test.genesis)].some((each) => each.upgradeable))
      ignored.push("upgradeable");
    if (ignored.length > 0) {
      const advice =
        "clone" in validator
          ? " Save each cloned account with solana account --output json, and name it with --account."
          : "";
      this.notes.push(
        `These settings of Anchor.toml are not applied: ${ignored.join(", ")}.${advice}`,
      );
    }
    const wallet = path(fieldsOf(anchor.provider).wallet);
    const isOwn = existsSync(wallet) && !relative(home ?? root, wallet).startsWith("..");
    return isOwn ? this.#keypairIn(wallet) : undefined;
  }

  /** Tells the analyser of every build and IDL, since tests may load any of them by themselves. */
  describeTo(capture: Capture, usedEndpoint: boolean): void {
    const found = this.#all(".so").map((file) => ({ file, address: undefined }));
    const builds = [...this.#loaded, ...found].flatMap(({ file, address }): Build[] => {
      const [code, name] = [readFileSync(file), basename(file, ".so")];
      if (!isElf(code)) return [];
      capture.dependsOn(file);
      const unstripped = [`${name}.debug.so`, ...UNSTRIPPED.map((each) => `${each}/${name}.so`)]
        .map((each) => join(dirname(file), each))
        .find(existsSync);
      let functions: Build["functions"] = [];
      try {
        functions = [...functionsIn(unstripped ? readFileSync(unstripped) : code, code)];
      } catch (fault) {
        capture.note(`The symbols of ${name} are left out: ${(fault as Error).message}`);
      }
      return [{ name, address, size: code.length, digest: digestOf(code), functions }];
    });
    capture.context({ builds, idls: this.#idlFiles() } satisfies ProjectContext);
    for (const file of this.#unreadable)
      capture.note(`The IDL ${file} is left out: it is not JSON in UTF-8.`);
    for (const note of usedEndpoint ? this.notes : []) capture.note(note);
  }

  #loadProgram(ledger: SolanaLedger, file: string, given?: unknown): Promise<void> {
    return this.#reading(file, async () => {
      const [code, name] = [readFileSync(file), basename(file, ".so")];
      const keyFile = join(dirname(file), `${name}-keypair.json`);
      const declared = (): unknown =>
        readIdl(this.#idlFiles().find((each) => each.name === snakeCase(name))?.json).address;
      const address =
        given ?? declared() ?? (existsSync(keyFile) && (await this.#keypairIn(keyFile)).publicKey);
      if (!address) throw new InputError("its address is not known. Write ADDRESS=FILE.");
      const key = addressIn(address, "a program's address");
      await addProgram(ledger, key, code);
      this.#loaded.push({ file, address: key.toBase58() });
    });
  }

  #all(ending: string): string[] {
    this.#files ??= projectFiles(this.#options.root, FILES);
    return this.#files.filter((file) => file.endsWith(ending));
  }

  /** Those in the usual folders come first, so a copy elsewhere changes no name. */
  #idlFiles(): IdlFile[] {
    const rank = (path: string): number =>
      Number(USUAL_IDL_FOLDER.test(path)) + Number(path.includes(join("target", "idl")));
    this.#idls ??= this.#all(".json")
      .sort((a, b) => rank(b) - rank(a))
      .flatMap((path) => {
        try {
          const content = rank(path) === 0 && statSync(path).size > LARGEST_IDL ? "" : text(path);
          const json: unknown =
            (rank(path) > 0 || content.includes('"instructions"')) && JSON.parse(content);
          const { name = basename(path, ".json"), instructions } = readIdl(json);
          const isIdl =
            instructions.length > 0 && !instructions.some((each) => each.name === "undefined");
          return isIdl ? { name: snakeCase(name), json } : [];
        } catch {
          if (rank(path) > 0) this.#unreadable.push(basename(path));
          return [];
        }
      });
    return this.#idls;
  }

  #keypairIn(path: string): Promise<Keypair> {
    // The JSON parser's own message would quote the secret.
    const numbers = (): string[] => text(path).match(/\d+/g) ?? [];
    return this.#reading(path, () => Keypair.fromSecretKey(Uint8Array.from(numbers(), Number)));
  }

  async #reading<Result>(path: string, read: () => Result): Promise<Awaited<Result>> {
    try {
      return await read();
    } catch (fault) {
      const { code, message } = fault as NodeJS.ErrnoException;
      const cause = code === "ENOENT" ? "there is no such file." : message.split("\n")[0];
      const line = fault instanceof TomlError ? `:${fault.line}` : "";
      throw new InputError(`${relative(this.#options.root, path)}${line}: ${cause}`);
    }
  }
}

function fileAndAddress(root: string, option: string): [file: string, address?: string] {
  const [, address, file = option] = /^(\w+)=(.*)$/s.exec(option) ?? [];
  return [resolve(root, file), address];
}
