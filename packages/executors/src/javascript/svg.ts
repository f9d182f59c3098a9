// A viewer draws an SVG only if it is well-formed XML, and shows a broken picture with no word of why.
// The model cannot see an SVG, so the common slips are named here. This makes no SVG safe to open.

const NAMESPACE = "http://www.w3.org/2000/svg";
const XLINK = "http://www.w3.org/1999/xlink";
/** The group takes all that follows one that is never closed, or each further one would search to the end again. */
const NOT_MARKUP = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>|(<[!?].*)/gs;
const ATTRIBUTE = /\s([^\s<>/="']+)\s*=\s*(?:"[^"]*"|'[^']*')/g;
const TAG = /<(\/?)([^\s<>/="']+)(?:\s+[^\s<>/="']+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*(\/?)>|</g;
const UNKNOWN_ENTITY = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/;

function malformed(why: string): TypeError {
  return new TypeError(`The SVG is not well-formed XML: ${why}`);
}

/** The text with spaces in the place of comments and their like, so that positions stay. */
function markupOf(text: string): string {
  return text.replace(NOT_MARKUP, (found, unclosed) => unclosed ?? " ".repeat(found.length));
}

interface Element {
  name: string;
  attributes: Set<string>;
}

function attributesOf(tag: string, name: string): Set<string> {
  const attributes = new Set<string>();
  for (const [, attribute = ""] of tag.matchAll(ATTRIBUTE)) {
    if (attributes.has(attribute)) throw malformed(`<${name}> has the attribute ${attribute} twice.`);
    attributes.add(attribute);
  }
  return attributes;
}

/** The elements in the order of their start tags. Throws unless the tags make one tree. */
function* elementsOf(markup: string): Generator<Element> {
  const open: string[] = [];
  for (const { 0: tag, 1: closes, 2: name, 3: isEmpty, index } of markup.matchAll(TAG)) {
    if (!name)
      throw malformed(
        `${JSON.stringify(markup.slice(index, index + 40))} is no tag. Quote attributes, and write < in text as &lt;.`,
      );
    if (closes && open.at(-1) !== name)
      throw malformed(`</${name}> comes where ${open.length > 0 ? `<${open.at(-1)}>` : "nothing"} is open.`);
    if (closes) open.pop();
    else yield { name, attributes: attributesOf(tag, name) };
    if (!closes && !isEmpty) open.push(name);
    if (open.length > 0) continue;
    const rest = markup.slice(index + tag.length).trim();
    if (rest) throw malformed(`${JSON.stringify(rest.slice(0, 40))} comes after the end of <svg>.`);
  }
  if (open.length > 0) throw malformed(`<${open.at(-1)}> is never closed.`);
}

/** The declarations that the root lacks. HTML does without those of SVG and XLink, so models leave them out. */
function missingNamespaces(markup: string): string {
  let root: Element | undefined;
  const declared = new Set(["xml", "xmlns"]);
  const undeclared = new Set<string>();
  for (const element of elementsOf(markup)) {
    root ??= element;
    const names = [element.name, ...element.attributes].map((name) => name.split(":"));
    for (const [prefix, local] of names) if (prefix === "xmlns" && local) declared.add(local);
    for (const [prefix = "", local] of names) if (local && !declared.has(prefix)) undeclared.add(prefix);
  }
  const needsXlink = undeclared.delete("xlink");
  const [unknown] = undeclared;
  if (unknown !== undefined)
    throw malformed(`declare the prefix ${unknown} with xmlns:${unknown}, or drop it.`);
  const svg = root?.attributes.has("xmlns") ? "" : ` xmlns="${NAMESPACE}"`;
  return needsXlink ? `${svg} xmlns:xlink="${XLINK}"` : svg;
}

/** Whether the first element of this text is `<svg>`. */
export function isSvg(text: string): boolean {
  return /^\s*<svg[\s/>]/.test(markupOf(text));
}

/** An SVG as a viewer needs it, to be saved as UTF-8. Throws for one that is not well-formed. */
export function standaloneSvg(given: string): string {
  // The declaration may name another encoding.
  const text = given.trim().replace(/^<\?xml\s.*?\?>\s*/s, "");
  const markup = markupOf(text);
  const namespaces = missingNamespaces(markup);
  if (UNKNOWN_ENTITY.test(markup) && !text.includes("<!ENTITY"))
    throw malformed("write & as &amp;, and a character itself in the place of a name such as &nbsp;.");
  const at = markup.indexOf("<svg") + "<svg".length;
  return text.slice(0, at) + namespaces + text.slice(at);
}
