import type { Element } from "./dom";
import { classOf, isBlock, lengthOf, styleOf, surround, textOf } from "./elements";
import type { Page } from "./parse";

/** Classes that hide text by convention, in style sheets that we do not fetch. */
const HIDING_CLASSES = ["sortkey", "sort-key", "hidden", "d-none", "is-hidden"];
/** Such as `md:inline` and `d-lg-block`, which show an element on a wide screen. */
const SHOWN_WHEN_WIDE = /\b(sm|md|lg|xl)[:-](inline|block|flex|grid|table)/;
const FOR_SCREEN_READERS = /sr-only|visible-sr|off-?screen|visually-?hidden|screen-?reader/i;

const MOST_RULES_OF_A_CLASS = 20;
const LONGEST_SORT_KEY = 40;

/** Only tags, ids and classes, so that it depends on no state such as `:hover`. */
const isPlainSelector = (selector: string): boolean =>
  selector
    .trim()
    .split(/\s*>\s*|\s+|(?<=[\w-])(?=[.#])/)
    .every((part) => /^[.#]?[a-z_][\w-]*$/i.test(part));

/** A short text in a block of its own in a cell. */
const mayBeSortKey = (element: Element): boolean =>
  /^t[dh]$/.test(element.parentElement?.localName ?? "") &&
  element.children.length === 0 &&
  lengthOf(element) <= LONGEST_SORT_KEY;

/** The selectors by which a page hides each class without condition, and the classes that any rule shows. */
function classRules(css: string): { hiding: Map<string, string[]>; showing: Set<string> } {
  const hiding = new Map(HIDING_CLASSES.map((name) => [name, [`.${name}`]]));
  const showing = new Set<string>();
  const open: string[] = [];
  const parts = css.replace(/\/\*.*?(\*\/|$)|<!--|-->/gs, "").split(/([{}])/);
  for (let at = 0; at + 1 < parts.length; at += 2) {
    const text = parts[at] as string;
    if (parts[at + 1] === "{") {
      open.push(text.slice(text.lastIndexOf(";") + 1));
      continue;
    }
    const selectors = open.pop() ?? "";
    const display = /(?:^|[;\s])display\s*:\s*([\w-]+)/i.exec(text)?.[1];
    if (!display) continue;
    for (const selector of selectors.split(",")) {
      const last =
        selector
          .trim()
          .split(/[\s>+~]/)
          .at(-1) ?? "";
      const names = last.match(/(?<=\.)[\w-]+/g) ?? [];
      if (display !== "none") for (const name of names) showing.add(name);
      else if (open.length === 0 && names[0] && isPlainSelector(selector))
        hiding.set(
          names[0],
          [...(hiding.get(names[0]) ?? []), selector.trim()].slice(0, MOST_RULES_OF_A_CLASS),
        );
    }
  }
  return { hiding, showing };
}

/** The elements that a browser would not show, as far as the page itself tells. Outer ones come first. */
export function findHidden({ body, css }: Page): Element[] {
  const { hiding, showing } = classRules(css);
  function isHidden(element: Element): boolean {
    if (element.localName === "noscript") return true;
    if (!element.hasAttributes()) return false;
    const style = styleOf(element);
    if (/(^|;)(display:none|visibility:(hidden|collapse)|font-size:0(px|pt|em|%)?(;|$))/.test(style))
      // A size of zero on a parent only closes the gaps between its children.
      return /display:none|visibility:/.test(style) || element.children.length === 0;
    if (element.hasAttribute("hidden")) return element.getAttribute("hidden") !== "until-found";
    // A block that a class hides is most often a tab or a folded answer, and it cannot run into a number.
    if (isBlock(element) && !mayBeSortKey(element)) return false;
    if (style.includes("display:") || SHOWN_WHEN_WIDE.test(classOf(element))) return false;
    const names = classOf(element).split(/\s+/);
    const hides = (name: string): boolean => hiding.get(name)?.some((rule) => element.matches(rule)) ?? false;
    return names.some(hides) && !names.some((name) => showing.has(name));
  }
  const hidden = [...body.querySelectorAll("*")].filter(isHidden);
  // Some pages hide all that they have until a script has run.
  const most = hidden.length > 0 ? Math.max(200, lengthOf(body) * 0.8) : 0;
  return hidden.filter((element) => lengthOf(element) < most);
}

/** Removes hidden elements. One that is merely invisible still takes up its place in a table. */
export function removeHidden(hidden: Element[]): void {
  for (const element of hidden) {
    if (styleOf(element).includes("visibility:hidden")) element.replaceChildren();
    else element.remove();
  }
}

/** Keeps hidden text, set apart from the text around it and labelled. */
export function labelHidden(hidden: Element[]): void {
  for (const element of hidden) {
    const hasText = textOf(element) !== "";
    const isCell = element.matches("td, th");
    if (isCell && !styleOf(element).includes("visibility:hidden")) {
      // As a cell of its own it would push its neighbours under the wrong headings.
      const neighbour = element.previousElementSibling ?? element.nextElementSibling;
      if (hasText) neighbour?.append(" (hidden: ", ...element.childNodes, ") ");
      element.remove();
    } else if (!hasText) continue;
    else if (element.matches("tr, thead, tbody, tfoot")) {
      const rows = element.matches("tr") ? [element] : element.children;
      for (const row of rows) row.firstElementChild?.prepend("(hidden) ");
    } else if (element.matches("table, ul, ol")) element.before("(hidden) ");
    else surround(element, " (hidden: ", ") ");
  }
}

/** Shops and formulas give a value twice, for screen readers and for the eye. The first has its decimal mark. */
export function removeDoubles(body: Element): void {
  const digits = (element: Element): string => textOf(element).replace(/\D/g, "");
  for (const drawn of body.querySelectorAll("[aria-hidden=true]")) {
    const isDouble = (spoken: Element | null): boolean => {
      if (!spoken) return false;
      if (classOf(spoken).includes("katex-mathml")) return true;
      return (
        FOR_SCREEN_READERS.test(classOf(spoken)) && digits(spoken) !== "" && digits(spoken) === digits(drawn)
      );
    };
    if (isDouble(drawn.previousElementSibling) || isDouble(drawn.nextElementSibling)) drawn.remove();
  }
}
