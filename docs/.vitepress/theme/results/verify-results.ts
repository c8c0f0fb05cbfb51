import report from "@data/verify.json";
import { countsTable } from "@paradigms/game-runner/verify/view.ts";
import { drawn } from "../drawing.ts";

export default drawn(() => countsTable(report));
