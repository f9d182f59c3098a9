import { type Item, isVisible, type Span, textOf } from "./items";

/** Text on one line with no wide gap in it: a line of prose, or of a table's cell. */
export interface Phrase extends Span {
  text: string;
  baseline: number;
  size: number;
  turns: number;
  /** Its place in the order of drawing. */
  order: number;
  items: Item[];
}

/** The phrases that share a baseline, from left to right. */
export interface Line {
  baseline: number;
  size: number;
  phrases: Phrase[];
}

/** A column of a table, and the phrases that show where it is. */
export interface Column extends Span {
  phrases: Phrase[];
}

/** In font sizes. A space is at most 0.6, in a typewriter's font. */
const WIDE_GAP = 0.7;
const BULLET = /^[•◦▪▫■●○‣⁃∙·*\p{Co}]$/u;
const CURRENCY = /^\p{Sc}$/u;

/** Whether a text is an amount, a date in figures or the like. */
export function isNumeric(text: string): boolean {
  return /\d/.test(text) && /^[\d\s\p{P}\p{S}]+(?:[A-Z]{2,3})?\]?$/u.test(text);
}

function continues(phrase: Phrase, item: Item): boolean {
  const size = Math.max(phrase.size, item.size);
  if (item.turns !== phrase.turns || Math.abs(item.baseline - phrase.baseline) > size * 0.6) return false;
  if (item.isField || phrase.items[0]?.isField) return false;
  // Text that runs from right to left is drawn on the other side.
  const gap = Math.max(item.left - phrase.right, phrase.left - item.right);
  const isAhead = item.left >= phrase.left;
  // Text that overflows its cell lies under that of the next. An accent lies over its letter.
  if (gap < -size * 0.5 && item.text.length > 2 && phrase.text.length > 2) return false;
  // A bullet hangs before its text, and accountants set the currency sign at the far side of its cell.
  if (isAhead && BULLET.test(phrase.text) && /\p{L}/u.test(item.text)) return gap < size * 3;
  if (isAhead && CURRENCY.test(phrase.text) && /^[\d(.–—-]/.test(item.text)) return gap < size * 10;
  if (CURRENCY.test(item.text)) return gap < size * 0.35;
  if (isNumeric(phrase.text) && isNumeric(item.text)) return gap < size * 0.35;
  return gap < size * WIDE_GAP;
}

/** Joins a page's items into phrases, in the order of drawing. */
export function toPhrases(items: Item[]): Phrase[] {
  const phrases: Phrase[] = [];
  let phrase: Phrase | undefined;
  for (const item of items) {
    if (!isVisible(item)) {
      phrase?.items.push(item);
    } else if (item.turns === undefined) {
      phrase = undefined;
    } else if (phrase && continues(phrase, item)) {
      phrase.items.push(item);
      phrase.text += item.text;
      phrase.left = Math.min(phrase.left, item.left);
      phrase.right = Math.max(phrase.right, item.right);
      if (item.size > phrase.size) Object.assign(phrase, { size: item.size, baseline: item.baseline });
    } else {
      phrase = { ...item, turns: item.turns, order: phrases.length, items: [item] };
      phrases.push(phrase);
    }
  }
  return phrases.map((each) => ({ ...each, text: textOf(each.items).replace(/\s+/g, " ").trim() }));
}

/** Sorts phrases into lines, from the top down. */
export function toLines(phrases: Phrase[]): Line[] {
  const lines: Line[] = [];
  for (const phrase of phrases.toSorted((a, b) => a.baseline - b.baseline)) {
    const line = lines.at(-1);
    if (line && phrase.baseline - line.baseline < Math.min(line.size, phrase.size) * 0.45) {
      line.phrases.push(phrase);
    } else {
      lines.push({ baseline: phrase.baseline, size: phrase.size, phrases: [phrase] });
    }
  }
  for (const line of lines) line.phrases.sort((a, b) => a.left - b.left);
  return lines;
}
