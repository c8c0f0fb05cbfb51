/// <reference lib="dom" />
import { parseHTML } from "linkedom";

/** `#document` in Node, for `--html` and for the site's build. */
export const document: Document = parseHTML("<!doctype html><html></html>").document;
