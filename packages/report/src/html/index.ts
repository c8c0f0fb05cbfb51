export { toHtml } from "./markup.ts";
export { toPage } from "./page.ts";
