import type { DefaultTheme } from "vitepress";

const LEARN = [
  { text: "A first contract", link: "/first-contract" },
  { text: "The rules", link: "/rules" },
  { text: "Stateful: Ethereum", link: "/models/stateful" },
  { text: "Stateless: Solana", link: "/models/stateless" },
  { text: "eUTXO: Cardano", link: "/models/utxo" },
  { text: "Under the hood", link: "/under-the-hood" },
  { text: "Coming from another chain", link: "/coming-from" },
  { text: "Exercises", link: "/exercises" },
  { text: "A two-week course", link: "/course" },
  { text: "Glossary", link: "/glossary" },
];

const EXPLORE = [
  { text: "Playground", link: "/playground" },
  { text: "Side by side", link: "/side-by-side" },
];

const MEASURE = [
  { text: "Your project's tests", link: "/record" },
  { text: "Solana and Cardano tests", link: "/record-solana-cardano" },
  { text: "Ready for Glamsterdam?", link: "/glamsterdam" },
  { text: "A study under load", link: "/study" },
  { text: "Remedies", link: "/remedies" },
];

const RESULTS = [
  { text: "Choosing a chain", link: "/choosing" },
  { text: "Parallelism", link: "/parallelism" },
  { text: "Real blocks", link: "/blocks" },
  { text: "Costs", link: "/costs" },
  { text: "Tokens", link: "/tokens" },
  { text: "A swap pool", link: "/swap" },
  { text: "An oracle", link: "/oracle" },
  { text: "Pitfalls", link: "/pitfalls" },
  { text: "Verification", link: "/verification" },
];

const DEPLOY = [
  { text: "Play on a network", link: "/deploy/playing" },
  { text: "To Ethereum", link: "/deploy/ethereum" },
  { text: "To Solana", link: "/deploy/solana" },
  { text: "To Cardano", link: "/deploy/cardano" },
];

const REFERENCE = [
  { text: "Commands", link: "/reference/commands" },
  { text: "Studies", link: "/reference/studies" },
  { text: "The Ethereum ledger", link: "/reference/ethereum-ledger" },
  { text: "The Solana ledger", link: "/reference/solana-ledger" },
  { text: "The Cardano ledger", link: "/reference/cardano-ledger" },
  { text: "How parallelism is measured", link: "/reference/parallel-method" },
  { text: "Scenario files", link: "/reference/scenarios" },
  { text: "Network profiles", link: "/reference/profiles" },
  { text: "Block files", link: "/reference/block-files" },
  { text: "Library", link: "/reference/library" },
  { text: "Architecture", link: "/reference/architecture" },
  { text: "Adding a chain", link: "/reference/adding-a-chain" },
];

export const NAV: DefaultTheme.NavItem[] = [
  { text: "Learn", items: LEARN },
  ...EXPLORE,
  { text: "Measure", items: MEASURE },
  { text: "Results", items: RESULTS },
  { text: "Reference", items: [{ items: REFERENCE }, { text: "Deploy", items: DEPLOY }] },
];

export const SIDEBAR: DefaultTheme.SidebarItem[] = [
  { text: "Learn", items: LEARN },
  { text: "Explore", items: EXPLORE },
  { text: "Measure", items: MEASURE },
  { text: "Results", items: RESULTS },
  { text: "Deploy", items: DEPLOY },
  { text: "Reference", items: REFERENCE },
];
