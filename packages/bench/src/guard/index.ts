export * from "./baseline-file.ts";
export * from "./changes.ts";
export * from "./view.ts";
