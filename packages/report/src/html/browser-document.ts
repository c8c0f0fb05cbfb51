/** `#document` in a browser. */
export const document: Document = globalThis.document;
