export * from "./paradigms.ts";
