import type { Platform } from "@paradigms/shared-ledger";
import { withoutUrlSecrets } from "@paradigms/shared-ledger";
import { PLATFORMS, reportHead } from "../platforms.ts";
import { readerOf } from "./measure.ts";
import type {
  AnalyzeReport,
  BlockReport,
  BlockSpread,
  Bottleneck,
  FileError,
  NetworkSummary,
  Spread,
} from "./report.ts";
import { spreadOf } from "./spread.ts";

const BOTTLENECKS = 10;

export async function reportOf(
  blocks: readonly BlockReport[],
  errors: readonly FileError[],
): Promise<AnalyzeReport> {
  const present = PLATFORMS.filter(({ name }) => blocks.some(({ paradigm }) => paradigm === name));
  const networks: Record<string, NetworkSummary> = {};
  for (const each of present) {
    const own = blocks.filter(({ paradigm }) => paradigm === each.name);
    networks[each.networkName] = await summarise(each, own);
  }
  return {
    ...reportHead(present),
    blocks,
    networks,
    errors: errors.map((each) => ({ ...each, file: withoutUrlSecrets(each.file) })),
  };
}

async function summarise(
  platform: Platform,
  blocks: readonly BlockReport[],
): Promise<NetworkSummary> {
  // An empty block has no speed-up to speak of, and would only drag the figures towards 1.
  const filled = blocks.filter(({ transactions }) => transactions > 0);
  return {
    blocks: blocks.length,
    emptyBlocks: blocks.length - filled.length,
    upperBounds: blocks.filter(({ upperBound }) => upperBound).length,
    spread: spreadOver(filled),
    bottlenecks: bottlenecksOf(filled),
    caveats: (await readerOf(platform)).caveats,
  };
}

function bottlenecksOf(blocks: readonly BlockReport[]): Bottleneck[] {
  const found = new Map<string, Bottleneck>();
  for (const { hottest, longestChain } of blocks) {
    for (const [rank, { name, label, longestChainWithout }] of hottest.entries()) {
      const added = longestChain - longestChainWithout;
      if (rank > 0 && added === 0) continue;
      const { blocks = 0, addedToLongestChains = 0 } = found.get(name) ?? {};
      found.set(name, {
        name,
        label,
        blocks: blocks + 1,
        addedToLongestChains: addedToLongestChains + added,
      });
    }
  }
  return [...found.values()]
    .sort((a, b) => b.blocks - a.blocks || b.addedToLongestChains - a.addedToLongestChains)
    .slice(0, BOTTLENECKS);
}

function spreadOver(blocks: readonly BlockReport[]): BlockSpread | null {
  const [first] = blocks;
  if (first === undefined) return null;
  const of = (figure: (block: BlockReport) => number): Spread => spreadOf(blocks.map(figure));
  return {
    transactions: of(({ transactions }) => transactions),
    longestChain: of(({ longestChain }) => longestChain),
    speedUpBound: of(({ speedUpBound }) => speedUpBound),
    speedUpBoundHigh: blocks.some(({ speedUpRange }) => speedUpRange !== null)
      ? of(({ speedUpRange, speedUpBound }) => speedUpRange?.high ?? speedUpBound)
      : null,
    checking: first.checking.map(({ name, serial }, index) => ({
      name,
      longestChain: of(({ checking }) => checking[index]?.longestChain ?? 1),
      speedUpBound: of(({ checking }) => checking[index]?.speedUpBound ?? 1),
      serial,
    })),
    speedUps: first.speedUps.map(({ cores }, index) => ({
      cores,
      speedUp: of(({ speedUps }) => speedUps[index]?.speedUp ?? 1),
    })),
  };
}
