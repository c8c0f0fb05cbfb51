export * from "./breakdown.ts";
export * from "./chains.ts";
export * from "./charts.ts";
export * from "./csv.ts";
export type * from "./document.ts";
export * from "./figures.ts";
export * from "./markdown.ts";
export * from "./parts.ts";
export { plain } from "./text.ts";
