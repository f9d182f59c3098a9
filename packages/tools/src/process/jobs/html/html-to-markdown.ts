import type { Element } from "./dom";
import { lengthOf, rename, textOf } from "./elements";
import { type Grid, gridOf } from "./grid";
import { findHidden, labelHidden, removeDoubles, removeHidden } from "./hidden";
import { keepMainContent } from "./main-content";
import { type Page, parsePage } from "./parse";
import { writeScripts } from "./scripts";
import { writeGaps } from "./spacing";
import { dataTables, nestedLines } from "./tables";

const NEEDS_NO_ESCAPE = /^[^\\`*_~[\]\0]*$/;

function makeLinksAbsolute({ body, base }: Page, url: string): void {
  const absolute = (address: string, from: string): string =>
    URL.canParse(address, from) ? new URL(address, from).href : "";
  const from = absolute(base, url) || url;
  for (const element of body.querySelectorAll("a[href], img[src]")) {
    const attribute = element.localName === "a" ? "href" : "src";
    const written = element.getAttribute(attribute) ?? "";
    const address = URL.canParse(from) ? absolute(written, from) : written;
    if (/^(https?|mailto):/.test(address)) element.setAttribute(attribute, address);
    else element.removeAttribute(attribute);
  }
}

/** The Markdown writer counts every list from 1, which would turn ranks 11 to 20 into 1 to 10. */
function writeListNumbers(body: Element): void {
  for (const list of body.querySelectorAll("ol")) {
    const items = list.children.filter((child) => child.localName === "li");
    const given = (element: Element, name: string, otherwise: number): number => {
      const value = Number.parseInt(element.getAttribute(name) ?? "", 10);
      return Number.isNaN(value) ? otherwise : value;
    };
    const step = list.hasAttribute("reversed") ? -1 : 1;
    let next = given(list, "start", step < 0 ? items.length : 1);
    if (next === 1 && step > 0 && !items.some((item) => item.hasAttribute("value"))) continue;
    for (const item of items) {
      const number = given(item, "value", next);
      item.prepend(`${number}) `);
      next = number + step;
    }
    rename(list, "ul");
  }
}

function markdownTable({ titles, headings, rows }: Grid): string {
  const header = headings ?? rows[0]?.map(() => "");
  if (!header) return "";
  const line = (cells: string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|").replaceAll("\n", "<br>")).join(" | ")} |`;
  const lines = [header, header.map(() => "---"), ...rows].map(line);
  return [...titles.map((title) => `__${title}__`), ...lines].join("\n");
}

async function toMarkdown(body: Element, tables: Element[]): Promise<string> {
  const { NodeHtmlMarkdown } = await import("node-html-markdown");
  // The library's own tables know nothing of spans, so each is replaced by a marker for what we wrote.
  const written: string[] = [];
  const writer = new NodeHtmlMarkdown();
  const translate = (element: Element): string =>
    writer
      .translate(element.innerHTML)
      .replace(/^(.*?)\0(\d+)\0/gm, (_, lead: string, index: string) => {
        const table = written[Number(index)];
        return lead.trim() ? `${lead}\n\n${table}\n\n` : `${table}\n`;
      })
      .replace(/\0(\d+)\0/g, (_, index: string) => `\n${written[Number(index)]}\n\n`);
  function cellText(cell: Element): string {
    if (!cell.firstElementChild && NEEDS_NO_ESCAPE.test(cell.textContent)) return textOf(cell);
    const lines = translate(cell).split("\n");
    return lines
      .map((line) => line.trim())
      .filter(Boolean)
      .join("\n");
  }
  const usage = { cells: 0, characters: 0 };
  for (const table of tables.filter((each) => body.contains(each))) {
    const grid = gridOf(table, cellText, usage);
    const isNested = Boolean(table.parentElement?.closest("table"));
    written.push(isNested ? nestedLines(table, grid).join("\n") : markdownTable(grid));
    // The parser lets no NUL through, so a page cannot write a marker itself.
    table.textContent = `\0${written.length - 1}\0`;
    rename(table, "p");
  }
  return translate(body)
    .replace(/^ +$/gm, "")
    .replace(/\n{4,}/g, "\n\n\n")
    .trim();
}

function omissionNote(hidden: number, around: number): string | undefined {
  const parts = [];
  if (around > 0) parts.push(`${around} characters around the main content, such as menus and sidebars`);
  if (hidden > 0) parts.push(`${hidden} characters that the page hides`);
  return parts.length > 0 ? `Left out: ${parts.join(", and ")}. For all of it, pass whole: true.` : undefined;
}

/**
 * A page's title, and its main content as Markdown with absolute links. `note` says what was left out, and with
 * `whole` nothing is.
 */
export async function htmlToMarkdown(
  html: string,
  url: string,
  { whole = false }: { whole?: boolean } = {},
): Promise<{ title: string; text: string; note?: string }> {
  const page = await parsePage(html);
  const { body, title } = page;
  makeLinksAbsolute(page, url);
  removeDoubles(body);
  const fullLength = lengthOf(body);
  if (whole) labelHidden(findHidden(page));
  else removeHidden(findHidden(page));
  const hiddenLength = fullLength - lengthOf(body);
  writeScripts(body);
  writeListNumbers(body);
  writeGaps(body);
  const tables = dataTables(body);
  const shownLength = lengthOf(body);
  if (!whole) await keepMainContent(body);
  const note = omissionNote(hiddenLength, shownLength - lengthOf(body));
  return { title, text: await toMarkdown(body, tables), ...(note && { note }) };
}
