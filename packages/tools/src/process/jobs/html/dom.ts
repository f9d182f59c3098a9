// The part of the DOM that is used here. linkedom's types lean on TypeScript's DOM library, whose globals Node lacks.

/** An element or a run of text. */
export interface Node {
  readonly nodeType: number;
  textContent: string;
  readonly previousSibling: Node | null;
  readonly nextSibling: Node | null;
}

/** A run of text. */
export interface Text extends Node {
  data: string;
}

/** An HTML element. Unlike a browser's, its lists are copies that later changes leave alone. */
export interface Element extends Node {
  readonly localName: string;
  readonly innerHTML: string;
  readonly ownerDocument: Document;
  readonly attributes: { name: string; value: string }[];
  readonly parentElement: Element | null;
  readonly childNodes: Node[];
  readonly children: Element[];
  readonly firstChild: Node | null;
  readonly firstElementChild: Element | null;
  readonly previousElementSibling: Element | null;
  readonly nextElementSibling: Element | null;
  getAttribute(name: string): string | null;
  getAttributeNode(name: string): { value: string } | null;
  hasAttribute(name: string): boolean;
  hasAttributes(): boolean;
  setAttribute(name: string, value: string): void;
  removeAttribute(name: string): void;
  matches(selector: string): boolean;
  closest(selector: string): Element | null;
  contains(node: Node): boolean;
  querySelector(selector: string): Element | null;
  querySelectorAll(selector: string): Element[];
  appendChild<Child extends Node>(child: Child): Child;
  append(...nodes: (Node | string)[]): void;
  prepend(...nodes: (Node | string)[]): void;
  before(...nodes: (Node | string)[]): void;
  after(...nodes: (Node | string)[]): void;
  replaceWith(...nodes: (Node | string)[]): void;
  replaceChildren(): void;
  remove(): void;
}

/** A page. */
export interface Document {
  readonly body: Element;
  createElement(tag: string): Element;
}

/** A page with nothing in it. */
export async function emptyDocument(): Promise<Document> {
  const { parseHTML } = await import("linkedom");
  return parseHTML("<html><head></head><body></body></html>").document;
}
