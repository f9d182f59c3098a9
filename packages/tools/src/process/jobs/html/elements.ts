// What kind of thing a node is, and the few edits that all passes over a page share.

import type { Element, Node, Text } from "./dom";

const BLOCKS = new Set(
  `address article aside blockquote caption center dd details dialog dir div dl dt fieldset figcaption figure footer form
  h1 h2 h3 h4 h5 h6 header hgroup hr legend li main menu nav ol p pre section summary table tbody td tfoot th thead tr
  ul`.split(/\s+/),
);

/** Whether a node is a run of text. */
export const isText = (node: Node): node is Text => node.nodeType === 3;

/** Whether a browser starts a new line or cell for an element. */
export const isBlock = (element: Element): boolean => BLOCKS.has(element.localName);

/** An element's classes as written. Unlike `className`, this adds nothing to the element in linkedom. */
export const classOf = (element: Element): string => element.getAttributeNode("class")?.value ?? "";

/** An element's own style, in lower case and without spaces. */
export const styleOf = (element: Element): string =>
  (element.getAttribute("style") ?? "").replace(/\s+/g, "").toLowerCase();

/** A node's text on one line. */
export const textOf = (node: Node | null | undefined): string =>
  (node?.textContent ?? "").replace(/\s+/g, " ").trim();

/** How many characters a node holds, not counting spaces. */
export const lengthOf = (node: Node): number => (node.textContent ?? "").replace(/\s+/g, "").length;

/** Puts text at the start and the end of an element. */
export function surround(element: Element, before: string, after: string): void {
  element.prepend(before);
  element.append(after);
}

/** Replaces an element with one of another tag that has the same attributes and children. */
export function rename(element: Element, tag: string): Element {
  const renamed = element.ownerDocument.createElement(tag);
  for (const { name, value } of element.attributes) renamed.setAttribute(name, value);
  while (element.firstChild) renamed.appendChild(element.firstChild);
  element.replaceWith(renamed);
  return renamed;
}
