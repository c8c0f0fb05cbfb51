/** Ethereum's forks. Each is one row here, and no other code names one. */

export interface Fork {
  /** As EthereumJS, Hardhat and `--hardfork` spell it. */
  readonly name: string;
  /** When it began, or is scheduled to, on each network. Nothing depends on today's date. */
  readonly dates: Readonly<Partial<Record<"mainnet" | "sepolia" | "hoodi", string>>>;
  /** The field that it added to a block's header, by which a node's fork is recognised. */
  readonly headerField?: string;
  /**
   * What gives its gas in our reports: Hardhat's EVM, or a replay on EthereumJS where Hardhat's figures
   * differ from geth's. A fork without one is only recognised as a test runner's own.
   */
  readonly measuredBy?: "hardhat" | "replay";
}

/** Oldest first. */
export const FORKS: readonly Fork[] = [
  { name: "london", dates: { mainnet: "2021-08-05" }, headerField: "baseFeePerGas" },
  { name: "paris", dates: { mainnet: "2022-09-15" } },
  { name: "shanghai", dates: { mainnet: "2023-04-12" }, headerField: "withdrawalsRoot" },
  { name: "cancun", dates: { mainnet: "2024-03-13" }, headerField: "parentBeaconBlockRoot" },
  { name: "prague", dates: { mainnet: "2025-05-07" }, headerField: "requestsHash" },
  { name: "osaka", dates: { mainnet: "2025-12-03" }, measuredBy: "hardhat" },
  {
    name: "amsterdam",
    dates: { mainnet: "2027-01-26", sepolia: "2026-10-06", hoodi: "2026-12-15" },
    headerField: "slotNumber",
    measuredBy: "replay",
  },
];

/** The two forks that a report sets side by side. Hardhat's EVM runs the older one. */
export const [OLDER_FORK, NEWER_FORK] = FORKS.flatMap(({ name, measuredBy }) =>
  measuredBy ? name : [],
) as [string, string];

/**
 * The fork whose figures lead, unless the user names another.
 * @alias
 */
export const DEFAULT_FORK = NEWER_FORK;

/** The forks that a block with this header can be of, the newest first. Some add no field. */
export function forksOfHeader(header: object): string[] {
  const fields: Readonly<Record<string, unknown>> = { ...header };
  const first = FORKS.findLastIndex(({ headerField = "" }) => fields[headerField] != null);
  const next = FORKS.findIndex(({ headerField }, at) => at > Math.max(0, first) && headerField);
  return FORKS.slice(Math.max(0, first), next < 0 ? undefined : next)
    .map(({ name }) => name)
    .reverse();
}

/** Of the two forks that we measure, the one whose prices apply to a block with this header. */
export function measuredForkOf(header: object): string {
  return forksOfHeader(header).includes(NEWER_FORK) ? NEWER_FORK : OLDER_FORK;
}

/** `Osaka` */
export function titleOf(fork: string): string {
  return fork.charAt(0).toUpperCase() + fork.slice(1);
}
