/** Puts on the ledger the programs and accounts that `Anchor.toml` lists, and that options name. */

import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve } from "node:path";
import { fieldsOf, InputError, isJsonObject, type RecorderOptions } from "@paradigms/shared-ledger";
import { Keypair, PublicKey } from "@solana/web3.js";
import { parse as parseToml, TomlError } from "smol-toml";
import { type Idl, nodes, readIdl, snakeCase } from "../inspect/idl.ts";
import { accountFrom, addressIn } from "../vm/account-json.ts";
import { addProgram, setAccount } from "../vm/genesis.ts";
import type { SolanaLedger } from "../vm/ledger.ts";
import { codeAccountOf, PROGRAM_DATA_HEADER_SIZE } from "../vm/loader.ts";
import { PROGRAM_NAMES } from "../vm/programs.ts";
import { TOKEN_IDLS } from "./token-idls.ts";

export interface Project {
  /** Only one that the project's folder holds: its tests may count on that address. */
  readonly wallet: Keypair | undefined;
  readonly notes: readonly string[];
  /** The same in every run, also for a program that the tests deploy at a random address. */
  nameOf(program: string): string;
}

const IDL_FOLDERS = ["target/idl", "idls", "idl"];
/** Where `cargo build-sbf` leaves a program before it strips it. */
const UNSTRIPPED = ["sbpf", "sbf", "sbpfv3"].map((each) => `target/${each}-solana-solana/release`);
/** Of `[test.validator]`: what is loaded, and what only says where a validator runs. */
const UNDERSTOOD = /^(account|account_dir|url|bind_address|ledger|.*_port|dynamic_port_range)$/;

export async function loadProject(
  ledger: SolanaLedger,
  { root, programs, accounts }: Pick<RecorderOptions, "root" | "programs" | "accounts">,
): Promise<Project> {
  const { names, svm } = ledger;
  const notes: string[] = [];
  const known = new Map<string, string>();
  const has = (path: string): boolean => existsSync(resolve(root, path));
  const list = (folder: string, ending: string): string[] =>
    (has(folder) ? readdirSync(resolve(root, folder)) : [])
      .flatMap((file) => (file.endsWith(ending) ? join(folder, file) : []))
      .sort();
  const bytes = (path: string): Buffer => readFileSync(resolve(root, path));
  const text = (path: string): string => new TextDecoder().decode(bytes(path));
  const json = (path: string): unknown => JSON.parse(text(path));
  const keypairIn = (path: string): Promise<Keypair> =>
    reading(path, () => {
      // The parser's own message would quote the secret.
      const numbers = text(path).match(/\d+/g) ?? [];
      return Keypair.fromSecretKey(Uint8Array.from(numbers, Number));
    });

  const idls: (Idl & { file: string })[] = [];
  for (const file of IDL_FOLDERS.flatMap((folder) => list(folder, ".json"))) {
    await reading(file, () => idls.push({ ...readIdl(json(file)), file })).catch((fault: Error) =>
      notes.push(`An IDL is left out. ${fault.message}`),
    );
  }
  const idlOf = (name: string, address?: string): Idl | undefined =>
    idls.find((each) => address !== undefined && each.address === address) ??
    idls.find((each) => snakeCase(each.name ?? basename(each.file, ".json")) === snakeCase(name));
  const learn = (address: string, name: string, idl = idlOf(name, address)): string => {
    const isTaken = [...known].some(([other, its]) => its === name && other !== address);
    known.set(address, isTaken ? `${name} ${known.size}` : name);
    if (!PROGRAM_NAMES.has(address)) names.label(address, name);
    if (idl) names.learnIdl(address, idl);
    return known.get(address) ?? name;
  };
  for (const idl of [...TOKEN_IDLS, ...idls]) {
    if (idl.address && idl.name) learn(idl.address, idl.name, idl);
  }

  const loadProgram = (file: string, given?: unknown): Promise<void> =>
    reading(file, async () => {
      const [code, name] = [bytes(file), basename(file, ".so")];
      const keyFile = join(dirname(file), `${name}-keypair.json`);
      const address =
        given ?? idlOf(name)?.address ?? (has(keyFile) && (await keypairIn(keyFile)).publicKey);
      if (!address) throw new InputError("its address is not known. Write ADDRESS=FILE.");
      const key = addressIn(address, "a program's address");
      const unstripped = [
        join(dirname(file), `${name}.debug.so`),
        ...UNSTRIPPED.map((folder) => join(folder, `${name}.so`)),
      ].flatMap((path) => (has(path) ? bytes(path) : []));
      await addProgram(ledger, key, code, unstripped[0]).catch(async (fault: Error) => {
        await addProgram(ledger, key, code);
        notes.push(`The symbols of ${name} are left out: ${fault.message}`);
      });
      if (!known.has(key.toBase58())) learn(key.toBase58(), name);
    });
  const loadAccount = (file: string, given?: unknown): Promise<void> =>
    reading(file, async () => {
      const held = json(file);
      const address = given === undefined || given === "-" ? fieldsOf(held).pubkey : given;
      const account = accountFrom(held, (size) => svm.rentExemption(size));
      await setAccount(ledger, addressIn(address, "an account's address"), account);
    });

  const anchor = has("Anchor.toml")
    ? await reading("Anchor.toml", () => parseToml(text("Anchor.toml")))
    : {};
  const test = fieldsOf(anchor.test);
  const validator = fieldsOf(test.validator);
  const listed = fieldsOf(fieldsOf(anchor.programs).localnet);
  for (const [name, entry] of Object.entries(listed)) {
    const file = `target/deploy/${snakeCase(name).replaceAll("-", "_")}.so`;
    if (has(file)) await loadProgram(file, isJsonObject(entry) ? entry.address : entry);
    else notes.push(`Anchor.toml lists ${name}, but there is no ${file}. Run anchor build.`);
  }
  for (const { program, address } of nodes(test.genesis)) await loadProgram(`${program}`, address);
  for (const each of programs) await loadProgram(...fileAndAddress(each));
  for (const { directory } of nodes(validator.account_dir)) {
    await reading(`${directory}`, () => readdirSync(resolve(root, `${directory}`)));
    for (const file of list(`${directory}`, ".json")) await loadAccount(file);
  }
  for (const { filename, address } of nodes(validator.account)) {
    await loadAccount(`${filename}`, address);
  }
  for (const each of accounts) await loadAccount(...fileAndAddress(each));

  const ignored = Object.keys(validator).filter((key) => !UNDERSTOOD.test(key));
  if ([test, ...nodes(test.genesis)].some((each) => each.upgradeable)) ignored.push("upgradeable");
  if (ignored.length > 0) {
    const advice =
      "clone" in validator
        ? " Save each cloned account with solana account --output json, and name it with --account."
        : "";
    notes.push(`These settings of Anchor.toml are not applied: ${ignored.join(", ")}.${advice}`);
  }
  const wallet = String(fieldsOf(anchor.provider).wallet);
  const isOwn = has(wallet) && !relative(root, resolve(root, wallet)).startsWith("..");
  return {
    wallet: isOwn ? await keypairIn(wallet) : undefined,
    notes,
    nameOf(program) {
      const name =
        known.get(program) ?? PROGRAM_NAMES.get(program)?.replace(/^the | program$/g, "");
      if (name !== undefined) return name;
      const account = svm.account(new PublicKey(program));
      const at = codeAccountOf(account);
      const code = at ? svm.account(at).data.subarray(PROGRAM_DATA_HEADER_SIZE) : account.data;
      const file = list("target/deploy", ".so").find((each) => code.indexOf(bytes(each)) === 0);
      const hash = createHash("sha256").update(code).digest("hex").slice(0, 8);
      return learn(program, file ? basename(file, ".so") : `program ${hash}`);
    },
  };
}

function fileAndAddress(option: string): [file: string, address?: string] {
  const [, address, file] = /^(\w+)=(.*)$/s.exec(option) ?? [];
  return address === undefined ? [option] : [file ?? "", address];
}

async function reading<Result>(path: string, read: () => Result): Promise<Awaited<Result>> {
  try {
    return await read();
  } catch (fault) {
    const { code, message } = fault as NodeJS.ErrnoException;
    const cause = code === "ENOENT" ? "there is no such file." : message.split("\n")[0];
    throw new InputError(`${path}${fault instanceof TomlError ? `:${fault.line}` : ""}: ${cause}`);
  }
}
