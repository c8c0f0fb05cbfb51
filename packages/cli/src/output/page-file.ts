import type { OutputKind } from "@paradigms/bench/files";

/** Every page says which command made it, and users' text in it is escaped. */
export const REPORT_PAGE: OutputKind = {
  name: "an earlier report of --html",
  recognises(head) {
    const text = head.toString();
    return /^<!doctype html>/.test(text) && text.includes("A report of <code>paradigms ");
  },
};

export const SPEEDSCOPE_FILE: OutputKind = {
  name: "a profile that --speedscope wrote",
  recognises: (head) => head.toString("utf8", 0, 100).startsWith('{"exporter":"paradigms",'),
};
