import type { NodeCredentials, Wallet } from "@paradigms/bench/keys";
import { type ReportHead, reportHead } from "@paradigms/bench/platforms";
import type { Paradigm, Placement } from "@paradigms/shared-game";
import { type Inclusion, InsufficientFundsError, sum } from "@paradigms/shared-ledger";
import { type Deployment, shareable } from "./deployment-file.ts";
import { Session } from "./session.ts";
import { TransactionSender } from "./transaction-sender.ts";

export interface DeployReport extends ReportHead {
  readonly deployment: Deployment;
  /** The address that paid. */
  readonly by: string;
  /** None where the game was there already. */
  readonly transactions: readonly Paid[];
  /** Rent or minimum ada, by the payer's balance. Null where nothing was sent, or after a run that was cut off. */
  readonly deposit: string | null;
}

interface Paid extends Pick<Inclusion, "units"> {
  readonly purpose: string;
  readonly id: string;
  readonly fee: string;
}

/** `save` keeps the deployment. Until it has, a second run finds this one's transactions again. */
export function deploy(
  paradigm: Paradigm,
  access: NodeCredentials,
  keyFile: string,
  save: (deployment: Deployment) => void,
): Promise<DeployReport> {
  return Session.run(paradigm, access, (session) =>
    session.withKey(keyFile, async (wallet) => {
      const { id, name } = session.ledger.network;
      const describe = (contract: Placement): Deployment => ({
        version: 1,
        chain: paradigm.networkName,
        network: { id, name },
        rpc: shareable(access.node.url),
        kupo: shareable(access.node.indexer),
        contract,
      });
      const { contract, transactions, deposit } = await place(session, wallet, "deploy", (each) =>
        save(describe(each)),
      );
      return {
        ...reportHead([paradigm]),
        deployment: describe(contract),
        by: wallet.address,
        transactions,
        deposit,
      };
    }),
  );
}

export async function place(
  session: Session,
  { key, address }: Wallet,
  command: string,
  save: (contract: Placement) => void,
): Promise<{ contract: Placement; transactions: Paid[]; deposit: string | null }> {
  const sender = new TransactionSender(session, "deploy", command, address);
  const transactions: Paid[] = [];
  const record = (purpose: string, { id, fee, units }: Inclusion): void => {
    transactions.push({ purpose, id, fee: String(fee), units });
  };
  const earlier = await sender.resume([key]);
  if (earlier && earlier.status !== "dropped") record(earlier.purpose, earlier.status);

  const before = await session.ledger.balance(address);
  const contract = await session.node.deploy(key, async (purpose, build) => {
    if (earlier?.purpose === purpose && earlier.status !== "dropped" && earlier.status.accepted) {
      return earlier.transaction;
    }
    if ((await session.ledger.balance(address)) === 0n) throw new InsufficientFundsError();
    const { transaction, status } = await sender.deliver(purpose, await build(), key);
    record(purpose, status);
    return transaction;
  });
  const spent = before - (await session.ledger.balance(address));
  const deposit = spent - sum(transactions.map(({ fee }) => BigInt(fee)));
  save(contract);
  sender.done();
  const isKnown = earlier === null && transactions.length > 0 && deposit >= 0n;
  return { contract, transactions, deposit: isKnown ? String(deposit) : null };
}
