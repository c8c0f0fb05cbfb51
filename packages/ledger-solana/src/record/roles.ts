/** Where the accounts of an instruction come from, which decides when two calls lock the same one. */
import type { Cause, ConflictCondition } from "@paradigms/shared-ledger";
import type { IdlAccount } from "../inspect/idl.ts";

/** One place among an instruction's accounts, over all of its calls. */
export class AccountRole {
  readonly contract: string;
  readonly name: string;
  readonly declared: IdlAccount | undefined;
  /** All of the instruction's, by name. */
  readonly siblings: ReadonlyMap<string, AccountRole>;
  /** The addresses that it had, by ledger. */
  readonly addresses = new Map<string, Set<string>>();
  readonly senders = new Set<string>();
  /** The siblings whose data holds its address, where a copy was rejected. */
  readonly heldBy = new Set<string>();
  /** The sibling that is its authority, where it is a token account. */
  vaultOf: string | undefined;
  /** What it holds, such as `Token: mint`. */
  variable = "";
  /** In every call it was the one signer, or a token account of theirs that paid. */
  isSenders = true;
  /** In every call it was the signer's wallet or token account, though it may not have to be. */
  wasSenders = true;
  /** Some call showed that a caller may put any account of its kind here. */
  isOpen = false;
  /** A copy at another address was accepted, though the program may never make a second one. */
  takesCopy = false;
  /** A copy was rejected, and the address is in the program's code. */
  isConstant = false;
  /** The program itself owns it. */
  isState = false;
  /** It comes after the accounts that the IDL lists. */
  isRemaining = false;
  isWritten = false;
  /** Where the signer played this part too: whether it changes once someone else signs. */
  changesApart: boolean | undefined;
  /** The instruction creates it, and fails once it exists. */
  isCreatedOnce = false;
  cause: Cause | undefined;

  constructor(
    contract: string,
    name: string,
    declared: IdlAccount | undefined,
    siblings: ReadonlyMap<string, AccountRole>,
  ) {
    [this.contract, this.name, this.declared, this.siblings] = [contract, name, declared, siblings];
  }

  get everyAddress(): string[] {
    return [...new Set([...this.addresses.values()].flatMap((each) => [...each]))];
  }
}

export interface Origin {
  readonly name: string;
  readonly variable: string;
  readonly when: ConflictCondition;
  /** The account that callers choose, and from which this one follows: a pool, for its vault. */
  readonly per: string;
  /** By which functions are matched. Token accounts and wallets have little in common but their type. */
  readonly place: string;
}

type Found = Pick<Origin, "when"> & Partial<Pick<Origin, "per">>;

/** What one instruction shows of an address holds for it in the others. */
export function originsOf(roles: readonly AccountRole[]): Map<AccountRole, Origin> {
  /** With the name of the first role that fixed each. */
  const fixed = new Map<string, string>();
  const oneOfMany = new Set<string>();
  /** Those that follow from another account, by their seeds or their authority. */
  const derived = new Set<string>();
  const ofKind = new Map<string, Set<string>>();
  for (const { variable, everyAddress } of roles) {
    ofKind.set(variable, new Set([...(ofKind.get(variable) ?? []), ...everyAddress]));
  }

  const originOf = (role: AccountRole, path: readonly AccountRole[] = []): Found => {
    if (path.includes(role)) return { when: "unknown" };
    const { declared, siblings, everyAddress: addresses } = role;
    const sibling = (name: string | undefined): Found => {
      const other = siblings.get(name ?? "");
      return other ? { per: other.name, ...originOf(other, [...path, role]) } : { when: "unknown" };
    };
    /** A field of an account is as fixed as that account, unless this instruction writes it. */
    const seedOf = (named: string): Found => {
      if (siblings.has(named)) return sibling(named);
      const holder = named.replace(/\.[^.]*$/, "");
      const isConstant = !siblings.get(holder)?.isWritten && sibling(holder).when === "always";
      return { when: isConstant ? "always" : "unknown" };
    };
    const seeds = declared?.seeds?.map(
      ({ kind, path }): Found => (kind === "arg" ? { when: "same-argument" } : seedOf(path)),
    );
    const holders = [...(declared?.heldBy ?? []), ...role.heldBy].map(sibling);
    const isKeyed = ({ when }: Found): boolean => when.startsWith("same-");
    const varies = [...role.addresses.values()].some(({ size }) => size > 1);
    const isOneOfMany = addresses.some((each) => oneOfMany.has(each));

    const isFixed =
      declared?.isFixed ||
      role.isConstant ||
      (addresses.some((each) => fixed.has(each)) && !role.isOpen && !role.isSenders) ||
      seeds?.every(({ when }) => when === "always");
    if (isFixed && !varies) return { when: "always" };
    // A setter may have changed the stored address, and all callers still meet on the current one.
    if (!role.isSenders && holders.some(({ when }) => when === "always")) return { when: "always" };
    if (role.isSenders || seeds?.some(({ when }) => when === "same-sender")) {
      return { when: "same-sender" };
    }
    if (seeds?.some(({ when }) => when === "same-argument")) return { when: "same-argument" };
    const parent = [...(seeds ?? []), sibling(role.vaultOf)].find(isKeyed);
    if (parent && !role.isOpen) return { ...parent, when: "same-account" };
    // Tests that each make a PDA at a new address show that its seeds are not constant.
    const isChosen = role.isOpen || varies || (role.isState && addresses.length > 1);
    const holder = holders.find(isKeyed);
    if (isChosen || (isOneOfMany && (role.takesCopy || holder || role.isRemaining))) {
      const isPart = holder && !role.isOpen && addresses.some((each) => derived.has(each));
      return { ...(isPart && holder), when: "same-account" };
    }
    const isSole = role.isState && ofKind.get(role.variable)?.size === 1;
    return { when: isSole && role.senders.size > 1 ? "always" : "unknown" };
  };

  const ordered = roles.toSorted((a, b) => a.name.localeCompare(b.name, "en"));
  for (let known = -1; known < fixed.size + oneOfMany.size + derived.size; ) {
    known = fixed.size + oneOfMany.size + derived.size;
    const found = ordered.map((role) => [role, originOf(role)] as const);
    for (const [role, { when, per }] of found) {
      for (const address of role.everyAddress) {
        if (when.startsWith("same-")) oneOfMany.add(address);
        if (when === "same-account" && per !== undefined) derived.add(address);
        const isShared = when === "always" && role.isWritten && !role.wasSenders;
        if (isShared && !fixed.has(address)) fixed.set(address, `${role.contract}: ${role.name}`);
      }
    }
  }
  return new Map(
    roles.map((role) => {
      const { when, per = role.name } = originOf(role);
      const own = `${role.contract}: ${role.name}`;
      const only = when === "always" ? (fixed.get(role.everyAddress[0] ?? "") ?? own) : undefined;
      const given = role.declared?.seeds?.flatMap(({ kind, path }) => (kind === "arg" ? path : []));
      const key = when === "same-argument" ? given?.join(", ") : undefined;
      const name = only ?? (key ? `${own}[${key}]` : own);
      const place =
        only ?? (/(^wallet|: token account)$/.test(role.variable) ? own : role.variable);
      return [role, { name, place, variable: only ?? role.variable, when, per: key ?? per }];
    }),
  );
}
