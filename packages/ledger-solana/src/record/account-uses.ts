/** What the calls of one instruction show about its accounts. */
import { addTo, type Verdict } from "@paradigms/shared-ledger";
import { PublicKey } from "@solana/web3.js";
import { RESERVED_ACCOUNTS } from "../blocks/reserved-accounts.ts";
import { causeOf } from "../inspect/causes.ts";
import type { IdlInstruction } from "../inspect/idl.ts";
import { type Change, isChanged, type Processed } from "../vm/bank.ts";
import { ASSOCIATED_TOKEN_ID, TOKEN_PROGRAMS } from "../vm/programs.ts";
import { type Account, NO_ACCOUNT } from "../vm/svm.ts";
import { tokenAccountIn } from "../vm/token-account.ts";
import type { Instruction, NamedAccount } from "../vm/transaction.ts";
import { Experiments, holdsKey } from "./experiments.ts";
import type { Replay } from "./replay.ts";
import { AccountRole, type Origin } from "./roles.ts";

/** Experiments run the transaction again, so only the first call of each shape gets them. */
const MOST_SHAPES = 16;

export interface Use {
  readonly role: AccountRole;
  readonly address: string;
  readonly writes: boolean;
}

export interface Sent {
  readonly ledger: string;
  readonly processed: Processed;
  readonly replay: Replay;
  /** The program that owns an account, and the account's type. */
  kindOf(account: Account): { readonly owner: string; readonly type: string };
}

/** An account at one place of one call. */
interface Given extends NamedAccount {
  readonly place: number;
  readonly role: AccountRole;
  readonly change: Change | undefined;
  /** As the transaction found it, or left it where it is new. */
  readonly held: Account;
  readonly isNew: boolean;
  readonly isProgram: boolean;
  /** Whether another instruction of the transaction names it too. */
  readonly isShared: boolean;
  readonly isPayer: boolean;
  readonly mustSign: boolean;
}

export class InstructionUses {
  readonly roles = new Map<string, AccountRole>();
  readonly #contract: string;
  readonly #declared: IdlInstruction | undefined;
  readonly #shapes = new Set<string>();
  /** By ledger. */
  readonly #senders = new Map<string, Set<string>>();
  /** For each call that was tried, what limits who may send it. */
  readonly #authorities: (AccountRole | string)[] = [];

  constructor(contract: string, declared: IdlInstruction | undefined) {
    [this.#contract, this.#declared] = [contract, declared];
  }

  /** The replay's VM must be as the transaction found it. */
  add(instruction: Instruction, sent: Sent): { sender: string; uses: Use[] } {
    const { ledger, processed } = sent;
    const given = this.#accountsOf(instruction, sent);
    const signers = given.filter((each) => each.mustSign && !each.isNew);
    const sole = signers.every(({ key }) => key === signers[0]?.key) ? signers[0] : undefined;
    const sender = (sole ?? processed.accounts[0])?.address ?? "";
    addTo(this.#senders, ledger, sender);

    const uses = given.flatMap((each) => {
      const { address, role, held, change, isShared, isPayer, isNew } = each;
      addTo(role.addresses, ledger, address);
      role.senders.add(sender);
      if (each.isProgram) return [];
      // A lock is the whole transaction's: the fee, or another instruction, may be what asked for it.
      const paysOnly = change && isPayer && !isChanged(withoutFee(change, processed.fee));
      const { isWritable } = role.declared ?? {};
      const isTwice = given.some((other) => other !== each && other.key === each.key);
      const isOthers = paysOnly ? !isWritable : (isShared || isTwice) && isWritable === false;
      const writes = change !== undefined && !isOthers;
      const [had, has] = [held, change?.after].map((account) => account && tokenAccountIn(account));
      const isHeld = had?.owner.toBase58() === sender;
      const pays = isHeld && had && has && !isShared && has.amount < had.amount;
      // A new account that signs has a key that its sender made.
      role.isSenders &&=
        (each.mustSign && address === sender) || (each.signer && isNew) || Boolean(pays);
      role.wasSenders &&= address === sender || isHeld;
      role.isWritten ||= writes;
      role.isState ||= held.owner.toBase58() === instruction.program;
      role.vaultOf ??= given.find(({ key }) => had?.owner.equals(key) && !isHeld)?.role.name;
      // The token programs have no account of their own.
      role.isOpen ||= [...TOKEN_PROGRAMS, ASSOCIATED_TOKEN_ID].includes(instruction.program);
      if (!writes && held.data.length === 0 && !isTwice) return [];
      const { owner, type } = sent.kindOf(held);
      role.variable = held.data.length === 0 ? type : `${owner}: ${type}`;
      return { role, address, writes };
    });

    const shapes = given.map(({ role, address, isNew, isShared, isProgram, held }) =>
      [role.name, address === sender, isNew, isShared, isProgram, held.data.length > 0].join(),
    );
    const shape = [...new Set(shapes)].join();
    if (processed.error === null && !this.#shapes.has(shape) && this.#shapes.size < MOST_SHAPES) {
      this.#shapes.add(shape);
      this.#experiment(instruction, sent, given, sole);
    }
    return { sender, uses };
  }

  /** Only where experiments showed that many users cannot call it. */
  verdict(origins: ReadonlyMap<AccountRole, Origin>): Verdict | undefined {
    const isFixed = (role: AccountRole): boolean => origins.get(role)?.when === "always";
    if ([...this.roles.values()].some((role) => role.isCreatedOnce && isFixed(role))) {
      return { contention: "single-caller", reason: "works only once" };
    }
    const isClosed =
      this.#authorities.length > 0 &&
      this.#authorities.every((each) =>
        typeof each === "string" ? each === "code" : isFixed(each),
      ) &&
      [...this.#senders.values()].every(({ size }) => size === 1);
    return isClosed ? { contention: "single-caller", reason: "admin only" } : undefined;
  }

  #accountsOf(instruction: Instruction, { processed, replay, kindOf }: Sent): Given[] {
    return instruction.accounts.flatMap((index, place) => {
      const account = processed.accounts[index];
      if (account === undefined) return [];
      const { key, address, signer } = account;
      const change = processed.changes.find((each) => each.key === key);
      const isNew = change?.before.data.length === 0 && change.after.data.length > 0;
      const isProgram = RESERVED_ACCOUNTS.has(address) || replay.codeOf(address).length > 0;
      const held = isProgram
        ? NO_ACCOUNT
        : ((isNew ? change.after : change?.before) ?? replay.ledger.svm.account(key));
      const entry = this.#declared?.accounts[place];
      // After an IDL's accounts come lists of any length, so those go by their type.
      const name =
        entry?.name ?? (this.#declared ? `remaining ${kindOf(held).type}` : `account ${place}`);
      const role = this.roles.get(name) ?? new AccountRole(this.#contract, name, entry, this.roles);
      role.isRemaining = this.#declared !== undefined && entry === undefined;
      this.roles.set(name, role);
      const isShared = processed.calls.some(
        (each) => each !== instruction && each.accounts.includes(index),
      );
      const mustSign = signer && entry?.isSigner !== false;
      return {
        ...account,
        place,
        role,
        change,
        held,
        isNew,
        isProgram,
        isShared,
        mustSign,
        isPayer: index === 0,
      };
    });
  }

  #experiment(
    instruction: Instruction,
    { processed, replay }: Sent,
    given: readonly Given[],
    signer: Given | undefined,
  ): void {
    const { svm } = replay.ledger;
    const code = replay.codeOf(instruction.program);
    const experiments = new Experiments(processed, instruction, svm);
    for (const each of given.filter(({ isProgram }) => !isProgram)) {
      const { role, key, held, place } = each;
      if (role.isWritten && !each.isShared && !each.isPayer && role.cause?.use !== "update") {
        role.cause = causeOf(processed, each.address, svm);
      }
      if (!experiments.isSound) continue;
      // One wallet often plays every part in a test, and then signs where it need not.
      const isTwice = given.some((other) => other !== each && other.key === key);
      const isAlias =
        each.signer && (role.declared?.isSigner === undefined ? isTwice : !each.mustSign);
      const apart = isAlias ? experiments.withOtherSigner(each, place) : undefined;
      if (apart) role.isSenders = false;
      if (apart && role.declared === undefined) role.changesApart ||= apart.changesIt;
      if (role.isOpen || role.isSenders) continue;
      if (each.isNew) role.isCreatedOnce ||= experiments.worksOnceFor(key);
      if (experiments.takesCopy(each, isAlias ? place : undefined)) {
        const isCommon = held.data.length === 0 || TOKEN_PROGRAMS.includes(held.owner.toBase58());
        role.takesCopy = true;
        role.isOpen = isCommon || PublicKey.isOnCurve(key);
        continue;
      }
      role.isConstant ||= (!isAlias || apart !== undefined) && holdsKey(code, key);
      for (const holder of given) {
        const isHolder = !holder.isNew && holder.held.data.includes(key.toBuffer());
        if (isHolder && !tokenAccountIn(holder.held)) role.heldBy.add(holder.role.name);
      }
    }
    const authority = signer?.role.declared?.isFixed
      ? "code"
      : signer && experiments.isSound
        ? experiments.authorityOf(signer, instruction.program, code)
        : "unknown";
    const holder = given.find(
      ({ address }) => typeof authority !== "string" && address === authority.storedIn,
    );
    this.#authorities.push(holder?.role ?? (authority === "code" ? authority : "open"));
  }
}

function withoutFee({ before, after }: Change, fee: bigint): Pick<Change, "before" | "after"> {
  return { before, after: { ...after, lamports: after.lamports + fee } };
}
