/** Lists a fourth ledger, which has no game. */
import { PLATFORMS } from "@paradigms/bench/platforms";

const [first] = PLATFORMS;
PLATFORMS.push({
  ...first,
  name: "toy",
  networkName: "toynet",
  studyNode: undefined,
  blockReader: async () => ({ ...(await first.blockReader()), recognises: () => false }),
});
