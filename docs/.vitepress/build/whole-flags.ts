import type { MarkdownRenderer } from "vitepress";

const FLAG = /(?<=^|\s)--\w[\w-]*/g;

/**
 * Keeps each `--flag` of inline code on one line, which browsers would break after the dashes, and
 * lets a call break before its arguments.
 */
export function wholeFlags(markdown: MarkdownRenderer): void {
  markdown.renderer.rules.code_inline = (tokens, index) => {
    const code = markdown.utils.escapeHtml(tokens[index]?.content ?? "");
    const breakable = code.replace(/\w\((?!\))/g, "$&<wbr>");
    return `<code>${breakable.replace(FLAG, '<span class="whole-flag">$&</span>')}</code>`;
  };
}
