export type { NodeCredentials } from "@paradigms/bench/keys";
export { compareOnNode } from "./compare-on-node.ts";
export { type DeployReport, deploy } from "./deploy.ts";
export { DEPLOYMENT_FILE, readDeployment } from "./deployment-file.ts";
export { look, play, type Venue, type Wish } from "./play.ts";
export type { GamesReport, GameView, PlayReport } from "./views.ts";
