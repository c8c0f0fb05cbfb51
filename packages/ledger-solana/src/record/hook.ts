/**
 * The part of `record` that runs in the user's own processes. It wraps the methods by which LiteSVM
 * and bankrun take a transaction, as their native modules load. Its text is the preload.
 */
import type { HookTools } from "@paradigms/shared-ledger/server";
import type { RawAccount, readNow, SolanaExecution, stateReader } from "./execution.ts";

type Method<Vm, Answer> = (this: Vm, transaction: Uint8Array) => Answer;
type Class<Vm, Answer> = { prototype: Record<string, Method<Vm, Answer> | undefined> };

interface LiteSvm {
  getAccount(address: Uint8Array): { [Field in keyof RawAccount]: () => RawAccount[Field] } | null;
}
type LiteSvmAnswer = { logs(): string[] } | { meta(): { logs(): string[] }; toString(): string };

interface BanksClient {
  getAccount(address: Uint8Array): Promise<RawAccount | null>;
}
type Meta = { logMessages?: string[] };
type BankrunAnswer = Promise<(Meta & { result?: string | null; meta?: Meta | null }) | undefined>;

interface NativeModule {
  readonly LiteSvm?: Class<LiteSvm, LiteSvmAnswer>;
  readonly BanksClient?: Class<BanksClient, BankrunAnswer>;
  readonly ProgramTestContext?: { prototype: object };
}

export function hook(
  { attempt, emit, idOf }: HookTools,
  newReader: typeof stateReader,
  drive: typeof readNow,
): void {
  const read = newReader();
  const wrap = <Vm, Answer>(
    { prototype }: Class<Vm, Answer>,
    verbs: readonly string[],
    around: (vm: Vm, transaction: Buffer, send: () => Answer) => Answer,
  ): void => {
    for (const name of verbs.flatMap((verb) => [`${verb}Legacy`, `${verb}Versioned`])) {
      const original = prototype[`${name}Transaction`];
      if (original === undefined) continue;
      prototype[`${name}Transaction`] = function (bytes) {
        return around(this, Buffer.from(bytes), () => original.call(this, bytes));
      };
    }
  };
  const report = (transaction: Buffer, { accounts, ...rest }: Partial<SolanaExecution>): unknown =>
    accounts && emit({ ...rest, transaction: transaction.toString("base64"), accounts });

  const wrapLiteSvm = (svmClass: Class<LiteSvm, LiteSvmAnswer>): void =>
    wrap(svmClass, ["send"], (svm, transaction, send) => {
      const accountAt = (address: Uint8Array): RawAccount | null => {
        const held = svm.getAccount(address);
        if (held === null) return null;
        const [lamports, executable] = [held.lamports(), held.executable()];
        return { lamports, executable, owner: held.owner(), data: held.data() };
      };
      const accounts = attempt(() => drive(read(transaction), accountAt));
      const answer = send();
      attempt(() => {
        const result =
          "meta" in answer
            ? {
                error: /err: (.*?), meta/.exec(`${answer}`)?.[1] ?? "an error",
                logs: answer.meta().logs(),
              }
            : { error: null, logs: answer.logs() };
        report(transaction, { runner: "LiteSVM", ledger: idOf(svm), accounts, result });
      });
      return answer;
    });

  const wrapBankrun = (clientClass: Class<BanksClient, BankrunAnswer>, context: object): void => {
    // A context gives out a new client each time that it is asked.
    const contexts = new WeakMap<object, object>();
    const property = Object.getOwnPropertyDescriptor(context, "banksClient");
    Object.defineProperty(context, "banksClient", {
      ...property,
      get() {
        const client = property?.get?.call(this);
        contexts.set(client, this);
        return client;
      },
    });
    const stateFor = async (client: BanksClient, transaction: Buffer) => {
      const steps = read(transaction);
      // All at once, because bankrun's blockhashes expire by the computer's clock.
      const ask = (addresses: Uint8Array[]) =>
        Promise.all(addresses.map((each) => client.getAccount(each)));
      for (let step = steps.next(); ; step = steps.next(await ask(step.value))) {
        if (step.done) return step.value;
      }
    };
    let turn: Promise<unknown> = Promise.resolve();
    wrap(clientClass, ["send", "process", "tryProcess"], (client, transaction, send) => {
      // One at a time, so that each is read on the state that it really meets.
      const answer = turn.then(async () => {
        const accounts = await stateFor(client, transaction).catch((fault) =>
          attempt((): never => {
            throw fault;
          }),
        );
        const ledger = idOf(contexts.get(client) ?? client);
        const tell = (result: SolanaExecution["result"]): unknown =>
          report(transaction, { runner: "bankrun", ledger, accounts, result });
        const given = await send().catch((fault: Error) => {
          tell({ error: fault.message });
          throw fault;
        });
        const logs = (given?.meta ?? given)?.logMessages;
        tell(given ? { error: given.result ?? null, logs } : {});
        return given;
      });
      turn = answer.catch(() => {});
      return answer;
    });
  };

  const { dlopen } = process;
  process.dlopen = (...given) => {
    dlopen.apply(process, given);
    attempt(() => {
      const { exports } = given[0] as { exports?: NativeModule };
      const { LiteSvm, BanksClient, ProgramTestContext } = exports ?? {};
      if (LiteSvm) wrapLiteSvm(LiteSvm);
      if (BanksClient && ProgramTestContext) wrapBankrun(BanksClient, ProgramTestContext.prototype);
    });
  };
}
