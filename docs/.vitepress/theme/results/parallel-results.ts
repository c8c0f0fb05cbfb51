import report from "@data/parallel.json";
import { nodesToday } from "@paradigms/studies/game/view.ts";
import { overview } from "@paradigms/studies/game/view-summary.ts";
import { drawn } from "../drawing.ts";

const PARTS = { overview, nodes: nodesToday };

export default drawn((part: keyof typeof PARTS) => PARTS[part](report));
