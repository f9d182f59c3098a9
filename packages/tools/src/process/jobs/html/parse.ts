import type { DefaultTreeAdapterTypes as Tree } from "parse5";
import { type Element, emptyDocument } from "./dom";
import { checkCells } from "./grid";

const MAX_DEPTH = 1000;
/** linkedom needs about 1 kB for each attribute and text, so a table is copied without those that mean nothing here. */
const UNUSED_IN_TABLES = /^(v?align|width|height|bgcolor|nowrap|face|size|color|sdval|sdnum|x:.*|data-.*)$/;
const HOLDS_NO_TEXT = /^(table|thead|tbody|tfoot|tr)$/;
const NOT_CONTENT = /^(script|style|template|svg|iframe|noembed|noframes|title|base|meta|link|datalist)$/;

/** A page's body, and what its head says about it. */
export interface Page {
  body: Element;
  title: string;
  /** The address in `<base>`. */
  base: string;
  /** The text of the `<style>` elements that apply on a screen. */
  css: string;
}

/** Mends what a browser is never shown as HTML: rows that are served without their table, and XHTML's empty tags. */
function asDocument(html: string): string {
  if (/^\s*<(tr|td|th|thead|tbody)[\s>]/i.test(html)) return `<table>${html}`;
  return html.replace(/<(script|style|title|iframe|textarea|a)(\s[^<>]*["'\s])?\/>/gi, "<$1$2></$1>");
}

async function parseTree(html: string): Promise<Tree.Document> {
  const { parse, defaultTreeAdapter } = await import("parse5");
  let depth = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(): void {
      depth++;
      if (depth > MAX_DEPTH) throw new RangeError(`The page nests elements more than ${MAX_DEPTH} deep.`);
    },
    onItemPop(): void {
      depth--;
    },
  };
  return parse(asDocument(html), { treeAdapter, scriptingEnabled: false });
}

const attribute = (node: Tree.Element, name: string): string =>
  node.attrs.find((each) => each.name === name)?.value ?? "";
const ownText = (node: Tree.Element): string =>
  node.childNodes.map((child) => ("value" in child ? child.value : "")).join("");

/**
 * Parses a page as a browser does. linkedom has the DOM that Readability needs, but its own parser puts a cell inside
 * the one before it when a tag is left open, so parse5 builds the tree.
 */
export async function parsePage(html: string): Promise<Page> {
  checkCells(html.match(/<t[dh][\s>]/gi)?.length ?? 0);
  const document = await emptyDocument();
  const page = { body: document.body, title: "", base: "", css: "" };

  function copy(node: Tree.ChildNode, parent: Element): void {
    if ("value" in node && !HOLDS_NO_TEXT.test(parent.localName)) parent.append(node.value);
    if (!("tagName" in node)) return;
    const { tagName } = node;
    if (tagName === "title") page.title ||= ownText(node).trim();
    if (tagName === "base") page.base ||= attribute(node, "href");
    if (tagName === "style" && /^(all|screen|)$/.test(attribute(node, "media"))) page.css += ownText(node);
    const isTracker = tagName === "img" && attribute(node, "width") === "1";
    const isCopyButton = tagName === "button" && parent.localName === "pre";
    if (NOT_CONTENT.test(tagName) || isTracker || isCopyButton) return;
    let element = parent;
    if (!/^(html|head|body)$/.test(tagName)) {
      element = parent.appendChild(document.createElement(tagName));
      const isInTable = /^(tr|td|th)$/.test(tagName) || /^t[dh]$/.test(parent.localName);
      for (const { name, value } of node.attrs)
        if (!isInTable || !UNUSED_IN_TABLES.test(name)) element.setAttribute(name, value);
    }
    // Giving up each node as it is copied keeps the two trees from filling memory together.
    const children = node.childNodes.reverse();
    for (let child = children.pop(); child; child = children.pop()) copy(child, element);
  }

  for (const node of (await parseTree(html)).childNodes) copy(node, page.body);
  return page;
}
