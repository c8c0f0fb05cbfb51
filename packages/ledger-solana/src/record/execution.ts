/** A Solana transaction as plain data, with all that it takes to run it again. Bytes are in base64. */

export const ENDPOINT = "the endpoint";

export interface SolanaExecution {
  /** What ran it: `LiteSVM`, `bankrun`, or `the endpoint`. */
  readonly runner: string;
  /** Tells one VM's transactions from another's, since a suite may start one for each test. */
  readonly ledger: string;
  readonly transaction: string;
  /** As the transaction found them. One that is not listed did not exist. */
  readonly accounts: readonly CapturedAccount[];
  /** The runner's own result, as far as it gives one. */
  readonly result: { readonly error?: string | null; readonly logs?: readonly string[] };
}

export interface CapturedAccount {
  readonly key: string;
  readonly owner: string;
  readonly lamports: string;
  readonly executable: boolean;
  readonly data: string;
}

export interface RawAccount {
  readonly owner: Uint8Array;
  readonly lamports: bigint;
  readonly executable: boolean;
  readonly data: Uint8Array;
}

/** Yields the addresses that it needs next, and is given their accounts, so it serves a VM that answers later too. */
export type StateReader = (
  transaction: Uint8Array,
) => Generator<Uint8Array[], CapturedAccount[], (RawAccount | null)[]>;

/**
 * Reads what a transaction can touch: its accounts, lookup tables, programs' code and the sysvars.
 * Its text goes into the hook, where no library is at hand, so it may use nothing from outside.
 */
export function stateReader(): StateReader {
  const [KEY, SIGNATURE, TABLE_HEADER, PROGRAM_SIZE] = [32, 64, 56, 36];
  /** Clock, EpochSchedule and Rent. */
  const SYSVARS = [
    "06a7d51718c774c928566398691d5eb68b5eb8a39b4b6d5c73555b2100000000",
    "06a7d51718dc3fee02d3e47f0100f8b054f7942e60591e3f508719a805000000",
    "06a7d517192c5c51218cc94c3d4af17f58daee089ba1fd44e3dbd98a00000000",
  ].map((hex) => Buffer.from(hex, "hex"));
  /** This program reads the SlotHashes sysvar, which is too large to capture every time. */
  const TABLE_PROGRAM = Buffer.from(
    "0277a6af97339b7ac88d1892c90446f50002309266f62e53c118244982000000",
    "hex",
  );
  const SLOT_HASHES = Buffer.from(
    "06a7d517192f0aafc6f265e3fb77cc7ada82c529d0be3b136e2d005520000000",
    "hex",
  );
  const bufferOf = (bytes: Uint8Array): Buffer =>
    Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  /** Comparing a program with its last copy is much quicker than encoding it again. */
  const large = new Map<string, { bytes: Buffer; text: string }>();
  const encoded = (key: string, bytes: Buffer): string => {
    const last = large.get(key);
    const text = last?.bytes.equals(bytes) ? last.text : bytes.toString("base64");
    if (bytes.length > 2 ** 15) large.set(key, { bytes, text });
    return text;
  };

  const outline = (raw: Buffer) => {
    let at = 0;
    const take = (bytes: number): Buffer => {
      at += bytes;
      return raw.subarray(at - bytes, at);
    };
    const short = (): number => {
      const low = take(1).readUInt8();
      return low < 0x80 ? low : low - 0x80 + (short() << 7);
    };
    const times = <Item>(length: number, read: () => Item): Item[] => Array.from({ length }, read);
    if (raw[0] === 0x81)
      return { keys: times(take(42).readUInt8(41), () => take(KEY)), tables: [] };
    take(SIGNATURE * short());
    const isVersioned = raw[at] === 0x80;
    take(isVersioned ? 4 : 3);
    const keys = times(short(), () => take(KEY));
    take(KEY);
    times(short(), () => [take(1), take(short()), take(short())]);
    const table = () => ({ key: take(KEY), places: [...take(short()), ...take(short())] });
    return { keys, tables: isVersioned ? times(short(), table) : [] };
  };

  return function* (transaction) {
    const { keys, tables } = outline(bufferOf(transaction));
    const queue = [...SYSVARS, ...keys, ...tables.map(({ key }) => key)];
    if (keys.some((key) => key.equals(TABLE_PROGRAM))) queue.push(SLOT_HASHES);
    const found = new Map<string, CapturedAccount>();
    const add = (address: Buffer, account: RawAccount): void => {
      const key = address.toString("base64");
      const { lamports, executable } = account;
      const [data, owner] = [bufferOf(account.data), bufferOf(account.owner).toString("base64")];
      found.set(key, { key, owner, lamports: `${lamports}`, executable, data: encoded(key, data) });
      if (executable && data.length === PROGRAM_SIZE) queue.push(data.subarray(4));
      for (const place of tables.flatMap((each) => (each.key.equals(address) ? each.places : []))) {
        queue.push(data.subarray(TABLE_HEADER + KEY * place).subarray(0, KEY));
      }
    };
    while (queue.length > 0) {
      const isNew = (each: Buffer) => each.length === KEY && !found.has(each.toString("base64"));
      const addresses = queue.splice(0).filter(isNew);
      const accounts = yield addresses;
      for (const [at, address] of addresses.entries()) {
        const account = accounts[at];
        if (account?.lamports) add(address, account);
      }
    }
    return [...found.values()];
  };
}

/** Drives a `StateReader` on a VM that answers at once. Its text goes into the hook too. */
export function readNow(
  steps: ReturnType<StateReader>,
  accountAt: (address: Uint8Array) => RawAccount | null,
): CapturedAccount[] {
  for (let step = steps.next(); ; step = steps.next(step.value.map(accountAt))) {
    if (step.done) return step.value;
  }
}
