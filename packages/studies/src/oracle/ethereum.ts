import { compiledOracle } from "@paradigms/account-stateful/oracle.ts";
import type { EthereumContext } from "@paradigms/bench/library/study";
import { Contract, ContractFactory } from "ethers";
import type { WorkloadsOn } from "../tokens/types.ts";
import { FIRST_PRICE, oracleWorkloads } from "./feed.ts";

export async function openFeed({ wallet, label }: EthereumContext) {
  const { abi, bytecode } = compiledOracle;
  const publisher = await wallet("publisher");
  const { target } = await new ContractFactory(abi, bytecode, publisher).deploy();
  const oracle = new Contract(target, abi, publisher);
  label(oracle, "the oracle", compiledOracle);
  await oracle.getFunction("publish")(FIRST_PRICE);

  const call = (method: string) => async (by: string, amount: bigint) => ({
    signer: await wallet(by),
    transaction: await oracle.getFunction(method).populateTransaction(amount),
  });
  return { publish: call("publish"), check: call("check") };
}

export async function workloads(tools: EthereumContext): Promise<WorkloadsOn<"ethereum">> {
  return oracleWorkloads(await openFeed(tools));
}
