import { Lexer, type MarkedToken, type Token, type Tokens } from "marked";
import { element } from "./dom";

/** Longer text is shown as it is, so that no reply can hold the page up. */
const MAX_PARSED = 30_000;

const nodesOf = (tokens: Token[]): (Node | string)[] => (tokens as MarkedToken[]).flatMap(nodeOf);

function row(tag: "th" | "td", cells: Tokens.TableCell[]): HTMLElement {
  return element("tr", {}, ...cells.map((cell) => element(tag, {}, ...nodesOf(cell.tokens))));
}

/** HTML stays text, and an image becomes a link. */
function nodeOf(token: MarkedToken): Node | string | (Node | string)[] {
  switch (token.type) {
    case "paragraph":
      return element("p", {}, ...nodesOf(token.tokens));
    case "heading":
      return element(token.depth < 3 ? "h3" : "h4", {}, ...nodesOf(token.tokens));
    case "strong":
    case "em":
    case "del":
    case "blockquote":
      return element(token.type, {}, ...nodesOf(token.tokens));
    case "code":
      return element("pre", {}, token.text);
    case "codespan":
      return element("code", {}, token.text);
    case "br":
    case "hr":
      return element(token.type);
    case "list":
      return element(
        token.ordered ? "ol" : "ul",
        { start: Number(token.start) },
        ...token.items.map((item) => element("li", {}, ...nodesOf(item.tokens))),
      );
    case "table":
      return element("table", {}, row("th", token.header), ...token.rows.map((cells) => row("td", cells)));
    case "link":
    case "image":
      return /^https?:\/\//i.test(token.href)
        ? element(
            "a",
            { href: token.href, title: token.href, target: "_blank", rel: "noreferrer" },
            token.text || token.href,
          )
        : token.raw;
    case "text":
      return token.tokens ? nodesOf(token.tokens) : token.text;
    case "escape":
      return token.text;
    case "html":
      return token.block ? element("p", {}, token.raw) : token.raw;
    case "space":
      return [];
    default:
      return token.raw;
  }
}

export function markdown(text: string): (Node | string)[] {
  try {
    if (text.length <= MAX_PARSED) return nodesOf(Lexer.lex(text));
  } catch {
    // It nests too deeply.
  }
  return [element("p", {}, text)];
}
