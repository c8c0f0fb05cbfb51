import type { Page } from "playwright-core";

const WIDTHS = [1024, 768, 390, 320, 1280];

/** Resizes the page to each width, and lists what scrolls sideways or is not whole. */
export async function layoutFaults(page: Page) {
  const faults: string[] = [];
  for (const width of WIDTHS) {
    await page.setViewportSize({ width, height: 800 });
    const found = await page.evaluate(faultsOnScreen);
    faults.push(...found.map((fault) => `${width} px: ${fault}`));
  }
  return faults;
}

/** Runs in the page. Only a listing may scroll within itself, and then only below 1,280 px. */
function faultsOnScreen() {
  const faults = new Set<string>();
  const blame = (what: string, { textContent }: Node) =>
    faults.add(`${what}: ${textContent?.trim().slice(0, 60)}`);
  const all = (selector: string) =>
    [...document.querySelectorAll(selector)].filter((each) => each.checkVisibility());
  const isForScreenReaders = (cell: Element) => getComputedStyle(cell).clipPath === "inset(50%)";
  const { clientWidth: screen, scrollWidth } = document.documentElement;
  if (scrollWidth > screen) faults.add(`the page is ${scrollWidth} px wide`);

  const bar = all(
    ".VPNavBarTitle span, .DocSearch-Button, .VPNavBarMenu > :is(a, div), .VPNavBar .content-body > :is(button, .VPFlyout, .VPNavBarAppearance)",
  );
  let edge = 0;
  for (const item of bar) {
    const { left, right } = item.getBoundingClientRect();
    if (left < edge - 1 || right > screen) blame("no room in the menu", item);
    edge = right;
  }

  const main = document.querySelector("main") as Element;
  const boxes =
    "table, .table, th, td, .card, .bar > :not(i), .source > div, figcaption, button, label, summary, li, dd, p, .box, .pile";
  for (const box of all(`main :is(${boxes}${screen >= 1280 ? ", pre" : ""})`)) {
    // An inline element has no width of its own, and a transaction has arrows outside its box.
    if (box.clientWidth === 0 || isForScreenReaders(box) || box.matches(".transaction")) continue;
    if (box.scrollWidth > box.clientWidth + 1) blame("cut off, or over its neighbour", box);
  }

  for (const picture of all("main svg:has(text)")) {
    const frame = picture.matches(".chart")
      ? new DOMRect(0, 0, screen)
      : picture.getBoundingClientRect();
    const labels = [...picture.querySelectorAll("text")].map(
      (text) => [text, text.getBoundingClientRect()] as const,
    );
    for (const [at, [text, own]] of labels.entries()) {
      const covers = ([, other]: (typeof labels)[number]) =>
        Math.min(own.right, other.right) - Math.max(own.left, other.left) > 1 &&
        Math.min(own.bottom, other.bottom) - Math.max(own.top, other.top) > own.height / 3;
      if (own.left < frame.left - 1 || own.right > frame.right + 1) blame("label cut off", text);
      if (labels.slice(at + 1).some(covers)) blame("label under another", text);
    }
  }

  const range = document.createRange();
  const texts = document.createTreeWalker(main, NodeFilter.SHOW_TEXT);
  const [numbers, words] = [
    /(?<!\S)[-+$]?\d[\d,.]*\d(?![\w…])/g,
    /(?<!\S)([A-Z]?[a-z]+|[\d,.]+)(?!\S)/g,
  ];
  while (texts.nextNode()) {
    const text = texts.currentNode as Text;
    const label = text.parentElement?.closest("th, button, code, .raw, .id");
    if (label && (!label.matches("th, button") || isForScreenReaders(label))) continue;
    for (const { 0: whole, index } of text.data.matchAll(label ? words : numbers)) {
      range.setStart(text, index);
      range.setEnd(text, index + whole.length);
      const lines = new Set([...range.getClientRects()].map(({ top }) => Math.round(top)));
      if (lines.size > 1) blame(`${whole} is on two lines`, text);
    }
  }
  return [...faults].slice(0, 8);
}

/** Whether the element that the address names is on screen, with no bar over it. */
export function targetIsInView(page: Page) {
  return page.evaluate(() => {
    const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    if (target === null) return false;
    const { left, top } = target.getBoundingClientRect();
    const y = top + Number.parseFloat(getComputedStyle(target).paddingTop) + 8;
    return target.contains(document.elementFromPoint(left + 8, y));
  });
}
