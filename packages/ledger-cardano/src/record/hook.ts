/**
 * The part of `record` that runs in the user's own processes. Lucid's and Blaze's emulators are plain
 * JavaScript, so as one loads, its class gets a static block that hands it to us. No file changes.
 * This function's text is the preload.
 */
import type { HookTools } from "@paradigms/shared-ledger/server";
import type { CardanoExecution, LucidOutput } from "./execution.ts";

type Prices = Readonly<Record<string, number>> | readonly number[] | undefined;

interface LucidEmulator {
  readonly slot: number;
  readonly time: number;
  readonly mempool: Readonly<Record<string, { utxo: LucidOutput } | undefined>>;
  readonly protocolParameters: { costModels: Readonly<Record<string, Prices>> };
  getUtxosByOutRef(references: readonly object[]): Promise<LucidOutput[]>;
  submitTx(transaction: string): Promise<string>;
}

interface Cbor {
  toCbor(): string;
}
type Inputs = () => { values(): readonly Cbor[] } | undefined;
type BlazeTransaction = Cbor & {
  body(): Record<"inputs" | "referenceInputs" | "collateral", Inputs>;
};

interface BlazeEmulator {
  readonly clock: { slot: number; time: number; slotLength: number };
  readonly params: { costModels: ReadonlyMap<number, Prices> };
  getOutput(input: Cbor): Cbor | undefined;
  submitTransaction(transaction: BlazeTransaction): Promise<string>;
}

interface BunPlugins {
  plugin(plugin: {
    name: string;
    setup(build: {
      onLoad(only: { filter: RegExp }, load: (file: { path: string }) => object): void;
    }): void;
  }): void;
}

export function hook({ require, attempt, emit, idOf }: HookTools): void {
  const PACKAGES = ["@lucid-evolution", "@blaze-cardano", "lucid-cardano"];
  const FILES =
    /(@lucid-evolution[\\/]provider|@blaze-cardano[\\/]emulator|lucid-cardano)[\\/].*\.[cm]?js$/;
  const handOver = (source: string): string =>
    source.replace(
      /\b(Emulator = class|class Emulator)\b[^{]*\{/,
      '$& static { globalThis.process?.[Symbol.for("paradigms.emulator")]?.(this); }',
    );

  type Before = Omit<CardanoExecution, "outputs" | "result"> & {
    outputs: CardanoExecution["outputs"] | Promise<CardanoExecution["outputs"]>;
  };
  /** The suite gets just what `send` returns or throws. */
  const observed = (describe: () => Before, send: () => Promise<string>): Promise<string> => {
    const before = attempt(describe);
    const tell = async (error: string | null): Promise<void> => {
      if (before) emit({ ...before, outputs: await before.outputs, result: { error } });
    };
    const failed = (fault: unknown): never => {
      tell(String((fault as Error | undefined)?.message ?? fault)).catch(() => {});
      throw fault;
    };
    try {
      return send().then(
        (id) =>
          tell(null).then(
            () => id,
            () => id,
          ),
        failed,
      );
    } catch (fault) {
      return failed(fault);
    }
  };
  const environment = (slot: number, time: number, slotLength: number, prices: Prices[]) => ({
    slot,
    slots: { zeroSlot: 0, zeroTime: time - slot * slotLength, slotLength },
    costModels: JSON.stringify(prices.map((each) => Object.values(each ?? []))),
  });

  const ofLucid = (emulator: LucidEmulator, transaction: string): Before => {
    // No CBOR parser is at hand, and whatever only looks like a reference matches no output.
    const references = [
      ...transaction.matchAll(/825820(\w{64})(?=18(\w\w)|19(\w{4})|([01]\w))/g),
    ].map(([, txHash, ...index]) => ({ txHash, outputIndex: Number.parseInt(index.join(""), 16) }));
    const pending = references.flatMap(
      ({ txHash, outputIndex }) => emulator.mempool[`${txHash}${outputIndex}`]?.utxo ?? [],
    );
    const { slot, time, protocolParameters } = emulator;
    const prices = [1, 2, 3].map((version) => protocolParameters.costModels[`PlutusV${version}`]);
    return {
      ...{ runner: "Lucid's emulator", ledger: idOf(emulator), transaction },
      ...environment(slot, time, 1000, prices),
      outputs: emulator.getUtxosByOutRef(references).then((found) => [...found, ...pending]),
    };
  };
  const ofBlaze = (emulator: BlazeEmulator, transaction: BlazeTransaction): Before => {
    const [body, { clock, params }] = [transaction.body(), emulator];
    const prices = [0, 1, 2].map((language) => params.costModels.get(language));
    return {
      ...{ runner: "Blaze's emulator", ledger: idOf(emulator), transaction: transaction.toCbor() },
      ...environment(clock.slot, clock.time, clock.slotLength, prices),
      outputs: [body.inputs(), body.referenceInputs(), body.collateral()]
        .flatMap((inputs) => inputs?.values() ?? [])
        .flatMap((input) => {
          const output = emulator.getOutput(input);
          return output ? input.toCbor() + output.toCbor() : [];
        }),
    };
  };
  const wrapped = new WeakSet<object>();
  const wrap = ({ prototype }: { prototype: Partial<LucidEmulator & BlazeEmulator> }): void => {
    if (wrapped.has(prototype)) return;
    wrapped.add(prototype);
    const { submitTx, submitTransaction } = prototype;
    if (submitTx) {
      prototype.submitTx = function (this: LucidEmulator, given) {
        return observed(
          () => ofLucid(this, given),
          () => submitTx.call(this, given),
        );
      };
    } else if (submitTransaction) {
      prototype.submitTransaction = function (this: BlazeEmulator, given) {
        return observed(
          () => ofBlaze(this, given),
          () => submitTransaction.call(this, given),
        );
      };
    }
  };

  const { existsSync, readFileSync } = require("node:fs");
  const { dirname, resolve } = require("node:path");
  const isInstalledAt = (folder: string): boolean =>
    ["node_modules", "node_modules/.pnpm/node_modules"].some((store) =>
      PACKAGES.some((name) => existsSync(resolve(folder, store, name))),
    ) ||
    (dirname(folder) !== folder && isInstalledAt(dirname(folder)));

  const interceptLoading = (): void => {
    const { Bun } = globalThis as { Bun?: BunPlugins };
    const [Module, vm] = [require("node:module"), require("node:vm")];
    if (Bun) {
      // Bun takes what a plugin gives for an ES module, so CommonJS is met as it is required.
      const original = Module.prototype.require;
      Module.prototype.require = function (name: string) {
        const exported = original.call(this, name);
        if (PACKAGES.some((each) => name.startsWith(each)) && exported.Emulator)
          wrap(exported.Emulator);
        return exported;
      };
      const filter =
        /(@lucid-evolution[\\/]provider.*index\.js|@blaze-cardano[\\/]emulator.*\.mjs)$/;
      const load = ({ path }: { path: string }) => ({
        contents: handOver(readFileSync(path, "utf8")),
        loader: "js",
      });
      Bun.plugin({ name: "paradigms", setup: (build) => build.onLoad({ filter }, load) });
      return;
    }
    // CommonJS, and the sandboxes of Jest and Vitest. Each takes the source first, and then its file's name.
    const edited = ([source, ...rest]: unknown[]): unknown[] => {
      const names = rest.flatMap((each) =>
        each && typeof each === "object" ? Object.values(each) : each,
      );
      const isOurs = names.some((name) => typeof name === "string" && FILES.test(name));
      return [isOurs ? handOver(String(source)) : source, ...rest];
    };
    const traps: ProxyHandler<new () => object> = {
      apply: (target, self, given) => Reflect.apply(target, self, edited(given)),
      construct: (target, given, subclass) => Reflect.construct(target, edited(given), subclass),
    };
    Module.prototype._compile = new Proxy(Module.prototype._compile, traps);
    for (const name of ["Script", "compileFunction", "SourceTextModule"]) {
      if (vm[name]) vm[name] = new Proxy(vm[name], traps);
    }
    const loader = `export async function load(url, context, next) {
      const loaded = await next(url, context);
      if (loaded.format !== "module" || !${FILES}.test(url)) return loaded;
      return { ...loaded, source: (${handOver})(Buffer.from(loaded.source).toString()) };
    }`;
    Module.register(`data:text/javascript,${encodeURIComponent(loader)}`);
  };

  attempt(() => {
    // A loader slows every import, so a project without these libraries gets none.
    const folders = [process.cwd(), ...process.argv.slice(1).map((each) => dirname(resolve(each)))];
    const { isMainThread, parentPort } = require("node:worker_threads");
    const isLoaderThread = !isMainThread && !parentPort;
    if (isLoaderThread || !folders.some(isInstalledAt)) return;
    Object.assign(process, { [Symbol.for("paradigms.emulator")]: wrap });
    interceptLoading();
  });
}
