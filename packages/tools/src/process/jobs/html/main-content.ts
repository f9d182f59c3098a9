// Chooses what of a page to keep. Readability only points at the article: it would also drop rows, prices and
// answers from what it returns, so the cutting is done here, on the page itself.
import { type Element, emptyDocument } from "./dom";
import { classOf, isBlock, isText, lengthOf } from "./elements";

const NAVIGATION = "nav, [role=navigation]";
const FURNITURE = "footer, aside";
const HEADING = "h1, h2, h3, h4, h5, h6";
/** In an id, a class or an `itemprop`. */
const VALUABLE_NAME =
  /(^|[\s_-])(accepted|suggested)?(answer|comment|repl(y|ie)|review|question|footnote|price|byline)s?($|[\s_-]|list)/i;
const SHORTEST_ARTICLE = 500;
const ARTICLE_SHARE = 0.4;

function isValuable(element: Element): boolean {
  if (/^(table|pre|dl)$/.test(element.localName)) return true;
  const names = [element.getAttribute("id"), classOf(element), element.getAttribute("itemprop")];
  return VALUABLE_NAME.test(names.join(" "));
}

function addWithAncestors(element: Element | null, set: Set<Element>): void {
  for (let each = element; each && !set.has(each); each = each.parentElement) set.add(each);
}

/** The heading that introduces an element, and the few lines between the two, which may give a table's unit. */
function introduction(element: Element): Element[] {
  let start: Element | null = element;
  while (start && !start.previousElementSibling) start = start.parentElement;
  const found: Element[] = [];
  for (
    let each = start?.previousElementSibling;
    each && found.length < 3;
    each = each.previousElementSibling
  ) {
    if (lengthOf(each) > 300) break;
    found.push(each);
    if (each.matches(HEADING) || each.querySelector(HEADING)) return found;
  }
  return [];
}

/** The elements that hold the text of the page's article. Nothing, if the page is not mainly an article. */
async function findArticle(body: Element, main: Element): Promise<Set<Element> | undefined> {
  const { Readability } = await import("@mozilla/readability");
  const document = await emptyDocument();
  // Readability rebuilds blocks, so in its copy each text is wrapped in a span that says where it came from.
  const sources: Element[] = [];
  let mainLength = 0;
  function copy(source: Element, target: Element, inMain: boolean): void {
    for (const child of source.childNodes) {
      if (isText(child)) {
        const length = lengthOf(child);
        const holder = length > 0 ? target.appendChild(document.createElement("span")) : target;
        if (length > 0) holder.setAttribute("data-source", String(sources.push(source) - 1));
        holder.append(child.data);
        if (inMain) mainLength += length;
        continue;
      }
      const element = child as Element;
      if (element.matches(FURNITURE)) continue;
      const twin = target.appendChild(document.createElement(element.localName));
      for (const { name, value } of element.attributes) twin.setAttribute(name, value);
      twin.setAttribute("data-source", String(sources.push(element) - 1));
      if (element.localName === "table") {
        // A table is kept in any case, so its text is enough, and much quicker to weigh than its cells.
        twin.textContent = element.textContent;
        if (inMain) mainLength += lengthOf(element);
      } else copy(element, twin, inMain || element === main);
    }
  }
  copy(body, document.body, body === main);

  const article = new Readability(document, { serializer: (node) => node as Element }).parse()?.content;
  // Readability is made for articles. On a list or a table it can throw the content away.
  if (!article || lengthOf(article) <= Math.max(SHORTEST_ARTICLE, mainLength * ARTICLE_SHARE))
    return undefined;
  const kept = new Set<Element>();
  for (const each of article.querySelectorAll("[data-source]"))
    addWithAncestors(sources[Number(each.getAttribute("data-source"))] ?? null, kept);
  return kept;
}

/** Cuts a page down to its article or its `<main>`, and the tables, code, answers, comments and prices around that. */
export async function keepMainContent(body: Element): Promise<void> {
  for (const element of body.querySelectorAll(NAVIGATION)) element.remove();
  const main = body.querySelector("main") ?? body;
  const article = await findArticle(body, main);
  const valuable = [...body.querySelectorAll("table, pre, dl, [id], [class], [itemprop]")].filter(isValuable);
  const keptWhole = new Set(valuable.flatMap((element) => [element, ...introduction(element)]));
  const kept = article ?? new Set<Element>();
  for (const element of keptWhole) addWithAncestors(element, kept);
  if (!article) addWithAncestors(main, kept);

  function prune(parent: Element, inContent: boolean): void {
    for (const child of [...parent.children]) {
      if (keptWhole.has(child)) continue;
      const isContent = !article && (inContent || child === main) && !child.matches(FURNITURE);
      // A line is kept or cut as a whole, and what is kept stays under its heading.
      const belongsToParent = isBlock(child)
        ? child.matches(HEADING)
        : parent !== body && !child.querySelector("div, p, ul");
      if (kept.has(child) || isContent) prune(child, isContent);
      else if (!belongsToParent) child.remove();
    }
  }
  prune(body, body === main);
}
