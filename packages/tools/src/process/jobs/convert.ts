const NOT_CONTENT = "script, style, noscript, template, svg, iframe, [hidden]";
const FURNITURE = "nav, footer, aside, [role=navigation]";

/** A page's title, and its main content as Markdown with absolute links. */
export async function htmlToMarkdown(html: string, url: string): Promise<{ title: string; text: string }> {
  const [{ parseHTML }, { Readability }, { NodeHtmlMarkdown }] = await Promise.all([
    import("linkedom"),
    import("@mozilla/readability"),
    import("node-html-markdown"),
  ]);
  // Unlike a browser, this parser does not supply the tags that a page may leave out.
  const { document } = parseHTML(
    `<html><body>${html.replace(/<\/?(html|head|body)(?=[\s>])[^<>]*>|<!doctype[^<>]*>/gi, "")}</body></html>`,
  );
  const title = document.querySelector("title")?.textContent?.trim() ?? "";
  const absolute = (address: string | null, base: string): string =>
    URL.canParse(address ?? "", base) ? new URL(address ?? "", base).href : "";
  const base = absolute(document.querySelector("base")?.getAttribute("href") ?? "", url) || url;
  for (const element of document.querySelectorAll(`title, ${NOT_CONTENT}`)) element.remove();
  for (const [selector, attribute] of [
    ["a[href]", "href"],
    ["img[src]", "src"],
  ] as const) {
    for (const element of document.querySelectorAll(selector)) {
      const address = absolute(element.getAttribute(attribute), base);
      if (/^(https?|mailto):/.test(address)) element.setAttribute(attribute, address);
      else element.removeAttribute(attribute);
    }
  }
  for (const element of document.querySelectorAll(FURNITURE)) element.remove();
  const whole = document.querySelector("main") ?? document.body;
  const wholeHtml = whole.innerHTML;
  const wholeLength = whole.textContent?.replace(/\s+/g, "").length ?? 0;
  const article = new Readability(document).parse();
  // Readability is made for articles. On a list or a table it can throw the content away.
  const isArticle =
    (article?.textContent?.replace(/\s+/g, "").length ?? 0) > Math.max(500, wholeLength * 0.4);
  return { title, text: NodeHtmlMarkdown.translate(isArticle ? (article?.content ?? "") : wholeHtml).trim() };
}

export async function pdfToText(bytes: Uint8Array): Promise<{ title: string; text: string }> {
  const { extractText, getDocumentProxy, getMeta } = await import("unpdf");
  const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0 }).catch((error) => {
    throw new Error(`The PDF cannot be read: ${error.message}`);
  });
  const text = (await extractText(pdf)).text.join("\n\n").trim();
  if (!text) throw new Error("The PDF has no text. It may be a scan.");
  return { title: (await getMeta(pdf)).info.Title ?? "", text };
}
