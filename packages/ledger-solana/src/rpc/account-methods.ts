/** The methods that read accounts. */
import { fieldsOf } from "@paradigms/shared-ledger";
import type { PublicKey } from "@solana/web3.js";
import type { SolanaLedger } from "../vm/ledger.ts";
import { TOKEN_PROGRAMS } from "../vm/programs.ts";
import type { Account } from "../vm/svm.ts";
import { mintIn, tokenAccountIn } from "../vm/token-account.ts";
import { encodeAccount, tokenAmount } from "./account-encoding.ts";
import {
  atSlot,
  bytesIn,
  type Config,
  invalid,
  keyIn,
  listIn,
  type Methods,
  wholeIn,
} from "./params.ts";

const MOST_LARGEST = 20;

export function accountMethods(ledger: SolanaLedger): Methods {
  const { svm } = ledger;
  const now = (value: unknown): object => atSlot(svm.slot(), value);
  const encoded = async (address: unknown, config: Config) =>
    encodeAccount(ledger, await ledger.account(keyIn(address)), config);
  const listed = (found: readonly [PublicKey, Account][], config: unknown) =>
    Promise.all(
      found.map(async ([pubkey, account]) => ({
        pubkey,
        account: await encodeAccount(ledger, account, fieldsOf(config)),
      })),
    );
  const mintAt = async (key: PublicKey) => {
    const account = await ledger.account(key);
    const mint = mintIn(account);
    if (mint === null) throw invalid("Invalid param: not a Token mint");
    return { ...mint, program: account.owner };
  };

  return {
    getAccountInfo: async (address, config) => now(await encoded(address, fieldsOf(config))),
    async getMultipleAccounts(addresses, config) {
      const how = { encoding: "base64", ...fieldsOf(config) };
      return now(await Promise.all(listIn(addresses, 100).map((each) => encoded(each, how))));
    },
    getBalance: async (address) => now((await ledger.account(keyIn(address))).lamports),
    getMinimumBalanceForRentExemption: (bytes) => svm.rentExemption(wholeIn(bytes)),
    async getProgramAccounts(program, config) {
      const { filters, withContext } = fieldsOf(config);
      await ledger.fork?.loadListed("getProgramAccounts", [keyIn(program)], { filters });
      const owned = svm.accountsOf(keyIn(program), (data) => passes(data, filters));
      const found = await listed(owned, config);
      return withContext ? now(found) : found;
    },
    async getTokenAccountsByOwner(holder, filter, config) {
      const [owner, { mint, programId }] = [keyIn(holder), fieldsOf(filter)];
      const program = mint ? (await mintAt(keyIn(mint))).program : keyIn(programId);
      if (!TOKEN_PROGRAMS.includes(program.toBase58())) {
        throw invalid("Invalid param: unrecognized Token program id");
      }
      await ledger.fork?.loadListed("getTokenAccountsByOwner", [owner, filter]);
      const bytes = owner.toBuffer();
      const found = svm
        .accountsOf(program, (data) => data.includes(bytes))
        .filter(([, account]) => {
          const token = tokenAccountIn(account);
          return token?.owner.equals(owner) && (!mint || mint === token.mint.toBase58());
        });
      return now(await listed(found, config));
    },
    async getTokenAccountBalance(address) {
      const account = await ledger.account(keyIn(address));
      if (account.lamports === 0n) throw invalid("Invalid param: could not find account");
      const token = tokenAccountIn(account);
      if (token === null) throw invalid("Invalid param: not a Token account");
      return now(tokenAmount(token.amount, (await mintAt(token.mint)).decimals));
    },
    async getTokenSupply(address) {
      const { supply, decimals } = await mintAt(keyIn(address));
      return now(tokenAmount(supply, decimals));
    },
    async getTokenLargestAccounts(mint) {
      const { program, decimals } = await mintAt(keyIn(mint));
      await ledger.fork?.loadLargestAccounts(keyIn(mint));
      const largest = svm
        .accountsOf(program)
        .flatMap(([address, account]) => {
          const token = tokenAccountIn(account);
          return token?.mint.equals(keyIn(mint)) ? { address, amount: token.amount } : [];
        })
        .sort((a, b) => Number(b.amount - a.amount))
        .slice(0, MOST_LARGEST);
      return now(
        largest.map(({ address, amount }) => ({ address, ...tokenAmount(amount, decimals) })),
      );
    },
  };
}

/** Whether an account meets the `filters` of `getProgramAccounts`. */
export function passes(data: Buffer, filters: unknown): boolean {
  return listIn(filters ?? [], 4).every((filter) => {
    const { dataSize, memcmp } = fieldsOf(filter);
    if (memcmp === undefined) return data.length === wholeIn(dataSize);
    const { offset, bytes, encoding } = fieldsOf(memcmp);
    const [start, wanted] = [wholeIn(offset), bytesIn(bytes, encoding)];
    return wanted.equals(data.subarray(start, start + wanted.length));
  });
}
