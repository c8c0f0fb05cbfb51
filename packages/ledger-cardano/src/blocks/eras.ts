import { InputError } from "@paradigms/shared-ledger";

export function byron(): InputError {
  return new InputError(
    "a Cardano block of the Byron era, which is not read. Use Shelley or later.",
  );
}

export function laterEra(era: string): InputError {
  return new InputError(`a Cardano block of the unknown era ${era}. Known are Shelley to Conway.`);
}
