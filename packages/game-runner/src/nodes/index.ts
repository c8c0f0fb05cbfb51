export type { NodeCredentials } from "@paradigms/bench/keys";
export { compareOnNode } from "./compare-on-node.ts";
export { type DeployReport, deploy } from "./deploy.ts";
export { DEPLOYMENT_FILE, readDeployment } from "./deployment-file.ts";
export { type ActionInput, look, type PlayOptions, play } from "./play.ts";
export type { GamesReport, GameView, PlayReport } from "./views.ts";
