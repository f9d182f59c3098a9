// A viewer draws an SVG only if it is well-formed XML, and shows a broken picture with no word of why.
// The model cannot see an SVG, so the common slips are named here. This makes no SVG safe to open.

const NAMESPACE = "http://www.w3.org/2000/svg";
const NOT_MARKUP = /<!--.*?-->|<!\[CDATA\[.*?\]\]>|<\?.*?\?>|<!DOCTYPE[^[>]*(?:\[.*?\]\s*)?>/gs;
const TAG = /<(\/?)([^\s<>/="']+)(?:\s+[^\s<>/="']+\s*=\s*(?:"[^"<]*"|'[^'<]*'))*\s*(\/?)>|</g;
const UNKNOWN_ENTITY = /&(?!(?:amp|lt|gt|quot|apos|#\d+|#x[\da-fA-F]+);)/;

function malformed(why: string): TypeError {
  return new TypeError(`The SVG is not well-formed XML: ${why}`);
}

/** The text with spaces in the place of comments and their like, so that positions stay. */
function markupOf(text: string): string {
  return text.replace(NOT_MARKUP, (found) => " ".repeat(found.length));
}

function checkTags(markup: string): void {
  const open: string[] = [];
  for (const { 1: closes, 2: name, 3: isEmpty, index } of markup.matchAll(TAG)) {
    if (!name)
      throw malformed(
        `${JSON.stringify(markup.slice(index, index + 40))} is no tag. Quote attributes, and write < in text as &lt;.`,
      );
    if (closes && open.at(-1) !== name)
      throw malformed(`</${name}> comes where ${open.length > 0 ? `<${open.at(-1)}>` : "nothing"} is open.`);
    if (closes) open.pop();
    else if (!isEmpty) open.push(name);
  }
  if (open.length > 0) throw malformed(`<${open.at(-1)}> is never closed.`);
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
  checkTags(markup);
  if (UNKNOWN_ENTITY.test(markup) && !text.includes("<!ENTITY"))
    throw malformed("write & as &amp;, and a character itself in the place of a name such as &nbsp;.");
  if (/^\s*<svg[^>]*\sxmlns\s*=/.test(markup)) return text;
  // HTML does without the namespace, so models leave it out.
  const at = markup.indexOf("<svg") + "<svg".length;
  return `${text.slice(0, at)} xmlns="${NAMESPACE}"${text.slice(at)}`;
}
