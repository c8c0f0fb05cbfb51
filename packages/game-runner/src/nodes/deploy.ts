import type { Access, Wallet } from "@paradigms/bench/keys";
import { type ReportHead, reportHead } from "@paradigms/bench/platforms";
import type { Paradigm, Placement } from "@paradigms/shared-game";
import { type Inclusion, InputError } from "@paradigms/shared-ledger";
import { Courier, hasLanded } from "./courier.ts";
import { type Deployment, shareable } from "./deployment-file.ts";
import { Session } from "./session.ts";

export interface DeployReport extends ReportHead {
  readonly deployment: Deployment;
  /** The address that paid. */
  readonly by: string;
  /** None where the game was there already. */
  readonly transactions: readonly Paid[];
}

interface Paid extends Pick<Inclusion, "units"> {
  readonly purpose: string;
  readonly id: string;
  readonly fee: string;
}

/** `save` keeps the deployment. Until it has, a second run finds this one's transactions again. */
export function deploy(
  paradigm: Paradigm,
  access: Access,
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
      const { contract, transactions } = await place(session, wallet, "deploy", (each) =>
        save(describe(each)),
      );
      return {
        ...reportHead([paradigm]),
        deployment: describe(contract),
        by: wallet.address,
        transactions,
      };
    }),
  );
}

export async function place(
  { node, ledger, access }: Session,
  { key, address }: Wallet,
  command: string,
  save: (contract: Placement) => void,
): Promise<{ contract: Placement; transactions: Paid[] }> {
  const courier = new Courier({ ledger, access }, "deploy", command, address);
  const earlier = await courier.resume();
  const transactions: Paid[] = [];
  const record = (purpose: string, id: string, { fee, units }: Inclusion): void => {
    transactions.push({ purpose, id, fee: String(fee), units });
  };

  const contract = await node.deploy(key, async (purpose, build) => {
    if (earlier?.purpose === purpose && hasLanded(earlier.fate) && earlier.fate.accepted) {
      record(purpose, earlier.transaction.id, earlier.fate);
      return earlier.transaction;
    }
    if ((await ledger.balance(address)) === 0n) throw new InputError("insufficient funds");
    const transaction = await build();
    record(purpose, transaction.id, await courier.deliver(purpose, transaction));
    return transaction;
  });
  save(contract);
  courier.done();
  return { contract, transactions };
}
