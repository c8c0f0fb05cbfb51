/** Where the accounts of an instruction come from, which decides when two calls lock the same one. */
import type { Cause, ConflictCondition } from "@paradigms/shared-ledger";
import type { IdlAccount } from "../inspect/idl.ts";

/** One place among an instruction's accounts, over all of its calls. */
export interface Role {
  readonly contract: string;
  readonly name: string;
  readonly declared: IdlAccount | undefined;
  /** All of the instruction's, by name. */
  readonly siblings: ReadonlyMap<string, Role>;
  readonly addresses: Set<string>;
  /** What it holds, such as `Token: mint`. */
  variable: string;
  /** In every call it was the one signer, or a token account of theirs that paid. */
  isSenders: boolean;
  /** Some call showed that a caller may put any account of its kind here. */
  isOpen: boolean;
  /** A copy at another address was accepted, though the program may never make a second one. */
  takesCopy: boolean;
  isWritten: boolean;
  cause?: Cause;
}

export interface Origin {
  readonly name: string;
  readonly variable: string;
  readonly when: ConflictCondition;
}

/** What one instruction shows of an address holds for it in the others. */
export function originsOf(roles: readonly Role[]): Map<Role, Origin> {
  /** With the name of the first role that fixed each. */
  const fixed = new Map<string, string>();
  const oneOfMany = new Set<string>();
  const tagged = (role: Role, address: string): string => `${role.contract} ${address}`;

  const whenOf = (role: Role, path: readonly Role[] = []): ConflictCondition => {
    if (path.includes(role)) return "unknown";
    const { declared, addresses, siblings } = role;
    const [first = ""] = addresses;
    const parentOf = (named: string): ConflictCondition => {
      const parent = siblings.get(named);
      if (parent) return whenOf(parent, [...path, role]);
      // A field of an account, which is as fixed as that account while nothing here writes it.
      const holder = siblings.get(named.replace(/\.[^.]*$/, ""));
      const isConstant =
        holder && !holder.isWritten && whenOf(holder, [...path, role]) === "always";
      return isConstant ? "always" : "unknown";
    };
    const seeds = declared?.seeds?.map(({ kind, path }) =>
      kind === "arg" ? "same-argument" : parentOf(path),
    );
    const isFixed =
      declared?.isFixed ||
      (fixed.has(first) && !role.isOpen && !role.isSenders) ||
      seeds?.every((each) => each === "always") ||
      declared?.heldBy?.some((holder) => parentOf(`${holder}.field`) === "always");
    if (isFixed && addresses.size === 1) return "always";
    if (role.isSenders || seeds?.includes("same-sender")) return "same-sender";
    if (seeds?.includes("same-argument")) return "same-argument";
    const isChosen =
      role.isOpen ||
      addresses.size > 1 ||
      seeds?.includes("same-account") ||
      (role.takesCopy && oneOfMany.has(tagged(role, first)));
    return isChosen ? "same-account" : "unknown";
  };

  for (let known = -1; known < fixed.size + oneOfMany.size; ) {
    known = fixed.size + oneOfMany.size;
    for (const role of roles) {
      const when = whenOf(role);
      for (const address of role.addresses) {
        if (when.startsWith("same-")) oneOfMany.add(tagged(role, address));
        const isState = role.isWritten && !role.isSenders;
        if (when === "always" && isState && !fixed.has(address)) {
          fixed.set(address, `${role.contract}: ${role.name}`);
        }
      }
    }
  }
  return new Map(
    roles.map((role) => {
      const when = whenOf(role);
      const [first = ""] = role.addresses;
      const only = when === "always" ? fixed.get(first) : undefined;
      const given = role.declared?.seeds?.flatMap(({ kind, path }) => (kind === "arg" ? path : []));
      const index = when === "same-argument" ? `[${given?.join(", ")}]` : "";
      const name = only ?? `${role.contract}: ${role.name}${index}`;
      return [role, { name, variable: only ?? role.variable, when }];
    }),
  );
}
