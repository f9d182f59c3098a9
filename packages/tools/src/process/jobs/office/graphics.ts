// What Word and PowerPoint draw in the same way: charts, SmartArt, pictures and equations.

import { joinBlocks, markdownTable, requireCells } from "./markdown";
import { child, descendants, type Element, type Parts } from "./xml";

/** The note for a document with pictures. */
export const PICTURES_NOTE = "It has pictures or embedded objects, whose content is not read.";

function plainText(element: Element | undefined): string {
  const paragraphs = descendants(element, "p").map((paragraph) => descendants(paragraph, "t"));
  return paragraphs
    .map((runs) => runs.map(({ text }) => text).join(""))
    .join(" ")
    .trim();
}

/** Charts count days as Excel does. */
function dateOf(days: string, is1904: boolean): string {
  const date = new Date(Date.UTC(1899, 11, 30) + (Number(days) + (is1904 ? 1462 : 0)) * 86_400_000);
  return Number.isNaN(date.getTime()) ? days : date.toISOString().replace(/(T00:00:00)?\.\d+Z$/, "");
}

/** The values that a chart has saved of a range, by their place. Empty cells are left out of it. */
function pointsOf(range: Element | undefined, is1904 = false): string[] {
  const format = descendants(range, "formatCode")[0]?.text.replace(/"[^"]*"|\[[^\]]*\]/g, "") ?? "";
  const points: string[] = [];
  for (const point of descendants(range, "pt")) {
    const at = Number(point.attributes.idx);
    requireCells(at);
    const saved = child(point, "v")?.text ?? "";
    points[at] = /yy|dd|mmm/i.test(format) ? dateOf(saved, is1904) : saved;
  }
  return points;
}

/** Categories may have levels, the innermost first. An outer label is saved once for all that it covers. */
function labelsOf(range: Element | undefined, is1904: boolean): string[] {
  const [inner, ...outer] = descendants(range, "lvl");
  let labels = Array.from(pointsOf(inner ?? range, is1904), (label) => label ?? "");
  for (const level of outer) {
    const points = pointsOf(level);
    let covering = "";
    labels = labels.map((label, at) => {
      covering = points[at] ?? covering;
      return `${covering} ${label}`;
    });
  }
  return labels;
}

function chartText(chart: Element | undefined): string {
  const date1904 = child(chart, "date1904");
  const is1904 = date1904 !== undefined && !/^(0|false)$/.test(date1904.attributes.val ?? "");
  // Series share a table only if they share their categories.
  const tables = new Map<string, string[][]>();
  for (const [index, series] of descendants(chart, "ser").entries()) {
    const labels = labelsOf(child(series, "cat") ?? child(series, "xVal"), is1904);
    const key = JSON.stringify(labels);
    const columns = tables.get(key) ?? [["", ...labels]];
    const name =
      descendants(child(series, "tx"), "v")
        .map(({ text }) => text)
        .join(" ") || `Series ${index + 1}`;
    columns.push([name, ...pointsOf(child(series, "val") ?? child(series, "yVal"))]);
    if (child(series, "bubbleSize")) columns.push([`${name} size`, ...pointsOf(child(series, "bubbleSize"))]);
    tables.set(key, columns);
  }
  const texts = [...tables.values()].map((columns) => {
    const length = Math.max(...columns.map((column) => column.length));
    requireCells(length * columns.length);
    return markdownTable(Array.from({ length }, (_, row) => columns.map((column) => column[row] ?? "")));
  });
  const title = plainText(child(chart, "chart", "title"));
  return joinBlocks([title ? `Chart: ${title}` : "Chart:", ...texts]);
}

/** The text of a chart or of SmartArt, which is in a part of its own. `path` is the part that holds the element. */
export function graphicText(element: Element, parts: Parts, path: string, notes: Set<string>): string {
  if (element.name === "relIds") {
    const points = descendants(parts.read(parts.target(path, element.attributes.dm)), "pt");
    return points
      .map(plainText)
      .filter(Boolean)
      .map((text) => `- ${text}`)
      .join("\n");
  }
  const chart = parts.read(parts.target(path, element.attributes.rid));
  if (child(chart, "chart", "plotArea") && !child(chart, "chartData")) return chartText(chart);
  notes.add("It has a chart whose values are not read.");
  return "Chart:";
}

/** A picture's description, if it has one. */
export function pictureText(description: string | undefined): string {
  return description?.trim() ? `[Picture: ${description.trim().replace(/\s+/g, " ")}]` : "";
}

/** An equation on one line, with the marks that keep its numbers apart. */
export function equationText(element: Element): string {
  if (element.name === "t") return element.text;
  if (element.name === "del" || element.name.endsWith("Pr")) return "";
  const inner = element.children.map(equationText);
  const text = inner.join("");
  const sign = (name: string, usual: string): string =>
    child(element, `${element.name}Pr`, name)?.attributes.val ?? usual;
  switch (element.name) {
    case "num":
      return `(${text})/`;
    case "den":
      return `(${text})`;
    case "sup":
      return text && `^(${text})`;
    case "sub":
    case "lim":
      return text && `_(${text})`;
    case "deg":
      return text && `[${text}]`;
    case "rad":
      return `√${inner.slice(0, -1).join("")}(${inner.at(-1)})`;
    case "nary":
      return `${sign("chr", "∫")}${text}`;
    case "d":
      return `${sign("begChr", "(")}${inner.filter(Boolean).join(sign("sepChr", "|"))}${sign("endChr", ")")}`;
    case "mr":
      return inner.join(", ");
    case "m":
    case "eqArr":
      return inner.filter(Boolean).join("; ");
    default:
      return text;
  }
}
