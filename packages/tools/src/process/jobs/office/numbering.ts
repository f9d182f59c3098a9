// The numbers of lists and clauses. They are not in the text, yet "clause 4.2" is how people find their way.

import { child, children, type Element, setting } from "./xml";

const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function roman(number: number): string {
  let rest = number;
  let text = "";
  for (const [letters, value] of ROMAN) {
    text += letters.repeat(Math.floor(rest / value));
    rest %= value;
  }
  return text;
}

/** A number in a format such as `lowerRoman` or `upperLetter`. Any format that is not known gives digits. */
export function formatNumber(number: number, format = ""): string {
  if (format === "none") return "";
  if (format === "decimalZero") return String(number).padStart(2, "0");
  if (!(number >= 1 && number < 4000) || !/Roman|Letter/.test(format)) return String(number);
  const letter = String.fromCharCode(97 + ((number - 1) % 26));
  const text = format.endsWith("Roman") ? roman(number) : letter.repeat(Math.ceil(number / 26));
  return format.startsWith("upper") ? text.toUpperCase() : text;
}

function byAttribute(elements: Element[], name: string): Map<string | undefined, Element> {
  return new Map(elements.map((element) => [element.attributes[name], element]));
}

/** Counts the items of a Word document's lists, as they come. */
export class Numbering {
  readonly #lists: Map<string | undefined, Element>;
  readonly #definitions: Map<string | undefined, Element>;
  /** Lists with one definition count on from each other, unless one states a new start. */
  readonly #counts = new Map<Element, number[]>();
  readonly #started = new Set<Element>();

  constructor(root: Element | undefined) {
    this.#lists = byAttribute(children(root, "num"), "numId");
    this.#definitions = byAttribute(children(root, "abstractNum"), "abstractNumId");
  }

  /** The level at which a list uses a paragraph style. */
  levelOfStyle(listId: string, style: string | undefined): number {
    const levels = children(this.#definitionOf(this.#lists.get(listId)), "lvl");
    return Number(levels.find((level) => style && setting(level, "pStyle") === style)?.attributes.ilvl ?? 0);
  }

  /** The label of the next item, such as "4.2" or "-". */
  next(listId: string, depth: number): string {
    const list = this.#lists.get(listId);
    const definition = this.#definitionOf(list);
    if (!definition) return "";
    const overrides = byAttribute(children(list, "lvlOverride"), "ilvl");
    const levels = byAttribute(children(definition, "lvl"), "ilvl");
    const levelAt = (at: number): Element | undefined =>
      child(overrides.get(`${at}`), "lvl") ?? levels.get(`${at}`);
    const startAt = (at: number): number =>
      Number(setting(overrides.get(`${at}`), "startOverride") ?? setting(levelAt(at), "start") ?? 0);

    const counts = (this.#counts.get(definition) ?? []).slice(0, depth + 1);
    const restart = child(overrides.get(`${depth}`), "startOverride");
    const last = restart && !this.#started.has(restart) ? undefined : counts[depth];
    if (restart) this.#started.add(restart);
    for (let at = 0; at < depth; at++) counts[at] ??= startAt(at);
    counts[depth] = last === undefined ? startAt(depth) : last + 1;
    this.#counts.set(definition, counts);

    const level = levelAt(depth);
    if (setting(level, "numFmt") === "bullet") return "-";
    return (setting(level, "lvlText") ?? "").replace(/%(\d)/g, (_, digit: string) => {
      const at = Number(digit) - 1;
      const format = child(level, "isLgl") ? "decimal" : setting(levelAt(at), "numFmt");
      return formatNumber(counts[at] ?? startAt(at), format);
    });
  }

  #definitionOf(list: Element | undefined): Element | undefined {
    const definition = this.#definitions.get(setting(list, "abstractNumId"));
    const style = setting(definition, "numStyleLink");
    if (!style) return definition;
    return [...this.#definitions.values()].find((each) => setting(each, "styleLink") === style);
  }
}
