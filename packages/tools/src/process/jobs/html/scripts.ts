// Superscripts, subscripts and formulas, written so that they survive as plain text.
import type { Element } from "./dom";
import { styleOf, surround, textOf } from "./elements";

const ORDINAL = /^(st|nd|rd|th|er|re|ère|e|ème|º|ª|TM|SM)$/;
const RAISED = /vertical-align:super|position:relative.*;top:-\.?\d/;

const isRaised = (element: Element): boolean =>
  element.localName === "sup" || (RAISED.test(styleOf(element)) && textOf(element).length < 8);

const isAllOfParent = (element: Element): boolean => textOf(element.parentElement) === textOf(element);

/** The text just before or after an element, within its line. */
function beside(element: Element, side: "previousSibling" | "nextSibling"): string {
  let node: Element | null = element;
  while (node && !node[side] && node.matches("sup, sub, span, a, b, i, em, strong, font, small"))
    node = node.parentElement;
  return node?.[side]?.textContent ?? "";
}

/** Whether an element is a footnote mark: a superscript in brackets, or one that links to a place in a page. */
export function isFootnoteMark(element: Element): boolean {
  if (element.matches("[role=doc-noteref], a.footnote-reference, a.footnote-ref")) return true;
  const text = isRaised(element) ? textOf(element) : "";
  if (!text || text.length > 20) return false;
  const link = element.querySelector("a") ?? (isAllOfParent(element) ? element.parentElement : null);
  return /^\[.+\]$/.test(text) || (link?.getAttribute("href") ?? "").includes("#");
}

/** One mark is often two elements, such as a link in a superscript. */
function isInnerHalf(element: Element): boolean {
  const parent = element.parentElement;
  return parent !== null && (isRaised(parent) || isFootnoteMark(parent)) && isAllOfParent(element);
}

function mark(element: Element, sign: string): void {
  const text = textOf(element);
  const after = /^[\p{L}\d]/u.test(beside(element, "nextSibling")) ? " " : "";
  if (/^([-−+]?\d+|\p{L}|\(.*\))$/u.test(text)) surround(element, sign, after);
  else surround(element, `${sign}(`, ")");
}

function writeSuperscript(element: Element): void {
  const text = textOf(element);
  const isCents = /^[.,]\d\d$/.test(text);
  if (!/[\p{L}\d]/u.test(text) || ORDINAL.test(text) || isCents) return;
  const isNumerator =
    /^[⁄/]$/.test(beside(element, "nextSibling")) && element.nextElementSibling?.matches("sub");
  if (isNumerator) element.prepend(" ");
  else mark(element, "^");
}

/** A subscript after a letter, as in H2O, reads well as it is. */
function writeSubscript(element: Element): void {
  if (!/^\d/.test(textOf(element))) return;
  if (/\d$/.test(beside(element, "previousSibling"))) mark(element, "_");
  else if (/^\d/.test(beside(element, "nextSibling"))) element.append(" ");
}

const MATH_SIGNS: Record<string, string[]> = {
  msup: ["^"],
  msub: ["_"],
  msubsup: ["_", "^"],
  munderover: ["_", "^"],
  mfrac: ["/"],
};

function formula(element: Element): string {
  if (element.children.length === 0) return textOf(element);
  const parts = [...element.children]
    .filter((child) => !child.localName.startsWith("annotation"))
    .map(formula);
  if (element.localName === "msqrt") return `√(${parts.join(" ")})`;
  if (element.localName === "mroot") return `(${parts[0]})^(1/${parts[1]})`;
  const signs = MATH_SIGNS[element.localName];
  if (!signs) return parts.join(" ");
  const grouped = parts.map((part) => (/^[\p{L}\d.]+$/u.test(part) ? part : `(${part})`));
  return grouped.map((part, at) => (signs[at - 1] ?? "") + part).join("");
}

/** Writes 10⁶ as `10^6`, a footnote mark as `[1]`, and MathML as its TeX or on one line. */
export function writeScripts(body: Element): void {
  for (const math of body.querySelectorAll("math")) {
    const tex = math.getAttribute("alttext") || textOf(math.querySelector("annotation[encoding*=tex]"));
    const code = body.ownerDocument.createElement("code");
    code.textContent = tex || formula(math);
    math.replaceWith(code);
  }
  const all = body.querySelectorAll("sup, sub, a[class], a[role], span[style], font[style]");
  // The innermost come first, so that a power of a power gets its brackets.
  for (const element of all.filter((each) => !isInnerHalf(each)).reverse()) {
    if (isFootnoteMark(element)) {
      if (/^[\p{L}\d]/u.test(textOf(element))) surround(element.querySelector("a") ?? element, "[", "]");
    } else if (isRaised(element)) writeSuperscript(element);
    else if (element.localName === "sub" || styleOf(element).includes("vertical-align:sub"))
      writeSubscript(element);
  }
}
