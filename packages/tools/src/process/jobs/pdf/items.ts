import type { getDocumentProxy } from "unpdf";

/** An open PDF. */
export type Pdf = Awaited<ReturnType<typeof getDocumentProxy>>;
/** A page of an open PDF. */
export type Page = Awaited<ReturnType<Pdf["getPage"]>>;

/** A stretch of the horizontal axis, in points. */
export interface Span {
  left: number;
  right: number;
}

/** A run of text. Its place is given as seen with the page turned so that the text is upright. */
export interface Item extends Span {
  text: string;
  /** Grows down the page. */
  baseline: number;
  /** The size of the font, which is the unit of most distances. */
  size: number;
  /** Quarter turns from the page's own axes. Slanted and vertical writing has none, and is never put in a table. */
  turns: number | undefined;
  endsLine: boolean;
  font?: string;
  isField?: boolean;
}

/** Where a point of the page is, as seen by text that has these quarter turns. */
export function upright(x: number, y: number, turns: number): { x: number; y: number } {
  if (turns === 1) return { x: y, y: x };
  if (turns === 2) return { x: -x, y };
  if (turns === 3) return { x: -y, y: -x };
  return { x, y: -y };
}

/** Whether an item shows anything. */
export const isVisible = (item: Item): boolean => item.text.trim() !== "";

/** Whether two spans share some of the axis. */
export const overlaps = (a: Span, b: Span): boolean => a.left < b.right && b.left < a.right;

/** The least span that holds all of these. */
export function spanOf(spans: Span[]): Span {
  return {
    left: spans.reduce((least, span) => Math.min(least, span.left), Infinity),
    right: spans.reduce((most, span) => Math.max(most, span.right), -Infinity),
  };
}

/** A page's text in the order in which it is drawn, which for prose is nearly always the order of reading. */
export async function readItems(page: Page): Promise<Item[]> {
  const items: Item[] = [];
  for (const each of (await page.getTextContent()).items) {
    if (!("str" in each)) continue;
    const [a, b, c, d, x, y] = each.transform;
    const angle = Math.atan2(b, a) / (Math.PI / 2);
    const turns = (Math.round(angle) + 4) % 4;
    const isStraight = Math.abs(angle - Math.round(angle)) < 0.02 && each.dir !== "ttb";
    const origin = upright(x, y, turns);
    items.push({
      text: each.str,
      left: origin.x,
      right: origin.x + each.width,
      baseline: origin.y,
      size: Math.hypot(c, d),
      turns: isStraight ? turns : undefined,
      endsLine: each.hasEOL,
      font: each.fontName,
    });
  }
  return items;
}

/** What has to stand between two items that are drawn in turn, so that they do not fuse into one word or number. */
function separator(before: Item, item: Item): string {
  if (/\s$/.test(before.text) || /^\s/.test(item.text)) return "";
  if (before.isField || item.isField) return " ";
  if (item.turns === undefined) return "";
  const isApart = item.left - before.right > item.size || before.left - item.right > item.size;
  if (isApart) return " ";
  if (!/\d$/.test(before.text) || !/^\d/.test(item.text)) return "";
  const rise = before.baseline - item.baseline;
  if (item.size < before.size * 0.9 && rise > before.size * 0.2) return "^";
  return Math.abs(rise) > item.size * 0.2 ? " " : "";
}

/** The text of items, in their order. */
export function textOf(items: Item[]): string {
  let text = "";
  let before: Item | undefined;
  for (const item of items) {
    if (before && item.text) text += separator(before, item);
    text += item.text;
    if (item.text) before = item;
    if (item.endsLine) {
      text += "\n";
      before = undefined;
    }
  }
  return text;
}
