/** The names in a program's IDL: Anchor's, old and new, or Codama's. */

import { createHash } from "node:crypto";
import { fieldsOf, isJsonObject } from "@paradigms/shared-ledger";
import type { ProgramError } from "../vm/errors.ts";

export interface Idl {
  readonly name?: string | undefined;
  readonly address?: string | undefined;
  readonly instructions: readonly IdlInstruction[];
  readonly accounts: readonly Discriminated[];
  readonly errors: readonly ProgramError[];
}

interface Discriminated {
  readonly name: string;
  /** What its data starts with. */
  readonly discriminator: Buffer;
}

export interface IdlInstruction extends Discriminated {
  readonly accounts: readonly IdlAccount[];
}

export interface IdlAccount {
  readonly name: string;
  /** Whether the IDL gives its one address. */
  readonly isFixed?: boolean;
  readonly isWritable?: boolean;
  readonly isSigner?: boolean;
  /** The accounts that store its address, by Anchor's `has_one`. */
  readonly heldBy?: readonly string[];
  /** Of a PDA: what it is derived from, beside constants. */
  readonly seeds?: readonly { readonly kind: string; readonly path: string }[] | undefined;
}

type Node = Readonly<Record<string, unknown>>;

/** What it cannot read is left out, so any value gives an IDL. */
export function readIdl(json: unknown): Idl {
  const root = fieldsOf(json);
  const isCodama = root.kind === "rootNode";
  const program = isCodama ? fieldsOf(root.program) : root;
  const metadata = fieldsOf(program.metadata);
  const discriminated = (each: Node, preimage: string): Discriminated[] => {
    const discriminator = isCodama ? codamaTag(each) : anchorTag(each, preimage);
    return discriminator ? [{ name: String(each.name), discriminator }] : [];
  };
  const address = program.address ?? program.publicKey ?? metadata.address;
  return {
    name: text(metadata.name ?? program.name),
    address: text(address),
    instructions: nodes(program.instructions).flatMap((each) =>
      discriminated(each, `global:${snakeCase(String(each.name))}`).map((named) => ({
        ...named,
        accounts: accountsIn(each.accounts),
      })),
    ),
    // Anchor's TypeScript client lowers the first letter, which the discriminator does not.
    accounts: nodes(program.accounts).flatMap((each) =>
      discriminated(each, `account:${capital(String(each.name))}`),
    ),
    errors: nodes(program.errors).map(({ code, name, msg, message }) => ({
      code: Number(code),
      name: isCodama ? capital(String(name)) : String(name),
      msg: text(msg ?? message),
    })),
  };
}

export function matching<Entry extends Discriminated>(
  entries: readonly Entry[] | undefined,
  data: Buffer,
): Entry | undefined {
  return entries?.find(({ discriminator: tag }) => tag.equals(data.subarray(0, tag.length)));
}

export function snakeCase(name: string): string {
  return name.replace(/([a-z\d])([A-Z])/g, "$1_$2").toLowerCase();
}

/** A group of accounts is passed as its members, whose seeds name each other. */
function accountsIn(list: unknown, group = ""): IdlAccount[] {
  return nodes(list).flatMap((each): IdlAccount[] => {
    const name = `${group}${each.name}`;
    if (each.accounts) return accountsIn(each.accounts, `${name}.`);
    const { seeds, program } = fieldsOf(each.pda);
    const varying = nodes([...nodes(seeds), program])
      .filter(({ kind }) => kind !== "const")
      .map(({ kind, path }) => ({
        kind: String(kind),
        path: `${kind === "account" ? group : ""}${path}`,
      }));
    const holders: unknown[] = Array.isArray(each.relations) ? each.relations : [];
    return [
      {
        name,
        isFixed: Boolean(each.address),
        isWritable: Boolean(each.writable ?? each.isMut ?? each.isWritable),
        isSigner: Boolean(each.signer ?? each.isSigner),
        // Before 0.30, which wrote `isMut`, the relation stood on the account that stores the address.
        heldBy: "isMut" in each ? [] : holders.map((holder) => `${group}${holder}`),
        seeds: seeds ? varying : codamaSeeds(each),
      },
    ];
  });
}

/** Codama lists only the seeds that vary, and may leave those out too. */
function codamaSeeds({ defaultValue }: Node): IdlAccount["seeds"] {
  const { kind, seeds } = fieldsOf(defaultValue);
  const varying = nodes(seeds).flatMap(({ value }) => {
    const source = { accountValueNode: "account", argumentValueNode: "arg" }[
      `${fieldsOf(value).kind}`
    ];
    return source ? { kind: source, path: String(fieldsOf(value).name) } : [];
  });
  return kind === "pdaValueNode" && varying.length > 0 ? varying : undefined;
}

function anchorTag({ discriminator, discriminant }: Node, preimage: string): Buffer {
  if (Array.isArray(discriminator)) return Buffer.from(discriminator);
  // Shank writes Anchor's old format, with a byte in place of the hash.
  if (discriminant) return Buffer.of(Number(fieldsOf(discriminant).value));
  return createHash("sha256").update(preimage).digest().subarray(0, 8);
}

/** A first field with a fixed value: a number, or bytes in hex. */
function codamaTag(each: Node): Buffer | undefined {
  const [field] = nodes(each.arguments ?? fieldsOf(each.data).fields);
  if (!nodes(each.discriminators).some(({ name }) => name === field?.name)) return undefined;
  const { number, data, encoding } = fieldsOf(field?.defaultValue);
  if (encoding === "base16") return Buffer.from(String(data), "hex");
  const bits = /^u(8|16|32|64)$/.exec(String(fieldsOf(field?.type).format))?.[1];
  if (typeof number !== "number" || bits === undefined) return undefined;
  return Buffer.from(BigUint64Array.of(BigInt(number)).buffer, 0, Number(bits) / 8);
}

export function nodes(value: unknown): Node[] {
  return Array.isArray(value) ? value.filter(isJsonObject) : [];
}

function text(value: unknown): string | undefined {
  return typeof value === "string" && value !== "" ? value : undefined;
}

function capital(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}
