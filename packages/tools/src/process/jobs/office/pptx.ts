// A PowerPoint presentation as Markdown, a section for each slide.

import { equationText, graphicText, PICTURES_NOTE, pictureText } from "./graphics";
import { joinBlocks, joinRuns, type Look, linked, MERGED_NOTE, markdownTable } from "./markdown";
import { formatNumber } from "./numbering";
import { child, children, descendants, type Element, isYes, Parts } from "./xml";

/** A part that is being read. */
interface Slide {
  parts: Parts;
  path: string;
  notes: Set<string>;
}

function placeholderOf(shape: Element): string | undefined {
  const placeholder = child(shape, "nvSpPr", "nvPr", "ph");
  return placeholder && (placeholder.attributes.type ?? "body");
}

function lineOf(paragraph: Element, { parts, path }: Slide): string {
  const runs = paragraph.children.flatMap((run): [string, Look][] => {
    if (run.name === "br") return [["\n", {}]];
    if (run.name === "m") return [[`$${run.children.map(equationText).join("")}$`, {}]];
    if (run.name !== "r" && run.name !== "fld") return [];
    const { baseline = "0", strike = "noStrike" } = child(run, "rPr")?.attributes ?? {};
    const shift = Number.parseFloat(baseline);
    const url = parts.target(path, child(run, "rPr", "hlinkClick")?.attributes.rid);
    const look = { raised: shift > 0, lowered: shift < 0, struck: strike !== "noStrike" };
    return [[linked(child(run, "t")?.text ?? "", url), look]];
  });
  return joinRuns(runs).trim();
}

/** A number in a scheme such as `arabicPeriod` or `alphaLcParenR`. */
function labelOf(number: number, scheme: string): string {
  const [, kind, letterCase] = /^(alpha|roman)(Lc|Uc)/.exec(scheme) ?? [];
  const format = kind && `${letterCase === "Uc" ? "upper" : "lower"}${kind === "alpha" ? "Letter" : "Roman"}`;
  const text = formatNumber(number, format);
  if (scheme.endsWith("ParenBoth")) return `(${text})`;
  return scheme.endsWith("ParenR") ? `${text})` : `${text}.`;
}

function textOf(body: Element | undefined, slide: Slide): string {
  const lines: string[] = [];
  const counts: number[] = [];
  for (const paragraph of children(body, "p")) {
    const line = lineOf(paragraph, slide);
    if (!line) continue;
    const properties = child(paragraph, "pPr");
    const depth = Math.min(Math.max(Math.floor(Number(properties?.attributes.lvl)) || 0, 0), 8);
    const numbered = child(properties, "buAutoNum")?.attributes;
    const count = numbered ? (counts[depth] ?? 0) + 1 : 0;
    counts.length = depth;
    counts[depth] = count;
    let label = child(properties, "buChar") ? "- " : "";
    if (numbered) label = `${labelOf(Number(numbered.startAt ?? 1) + count - 1, numbered.type ?? "")} `;
    lines.push(`${"  ".repeat(depth)}${label}${line}`);
  }
  return lines.join("\n");
}

/** Unlike Word's, this table has a cell at each place of its grid, and marks those that a merged one covers. */
function tableOf(table: Element, slide: Slide): string {
  const rows: string[][] = [];
  for (const row of children(table, "tr")) {
    const texts: string[] = [];
    for (const cell of children(row, "tc")) {
      let covering: string | undefined;
      if (isYes(cell.attributes.hMerge)) covering = texts.at(-1);
      else if (isYes(cell.attributes.vMerge)) covering = rows.at(-1)?.[texts.length];
      if (covering !== undefined) slide.notes.add(MERGED_NOTE);
      texts.push(covering ?? textOf(child(cell, "txBody"), slide));
    }
    rows.push(texts);
  }
  return markdownTable(rows);
}

/** The blocks of shapes, in the order in which PowerPoint reads them aloud. */
function blocksOf(shapes: Element[], slide: Slide): string[] {
  return shapes.flatMap((shape) => {
    const { name } = shape;
    const about = child(shape.children[0], "cNvPr")?.attributes;
    if (isYes(about?.hidden)) {
      slide.notes.add("It has hidden shapes, which are left out.");
      return [];
    }
    if (name === "sp") return placeholderOf(shape) === "sldNum" ? [] : textOf(child(shape, "txBody"), slide);
    if (name === "tbl") return tableOf(shape, slide);
    if (name === "chart" || name === "relIds")
      return graphicText(shape, slide.parts, slide.path, slide.notes);
    if (name !== "pic" && name !== "oleObj") return blocksOf(shape.children, slide);
    slide.notes.add(PICTURES_NOTE);
    return pictureText(about?.descr);
  });
}

function speakerNotesOf(slide: Slide): string {
  const path = slide.parts.linked(slide.path, "notesSlide")[0] ?? "";
  const shapes = descendants(slide.parts.read(path), "sp");
  const bodies = shapes.filter((shape) => (placeholderOf(shape) ?? "body") === "body");
  const text = joinBlocks(blocksOf(bodies, { ...slide, path }));
  return text && `Speaker notes: ${text}`;
}

function commentsOf(slide: Slide): string[] {
  const roots = slide.parts.linked(slide.path, "comments").map((path) => slide.parts.read(path));
  return roots
    .flatMap((root) => children(root, "cm"))
    .flatMap((comment) => [comment, ...descendants(comment, "reply")])
    .map((comment) => `Comment: ${child(comment, "text")?.text ?? textOf(child(comment, "txBody"), slide)}`);
}

function slideText(slide: Slide, number: number): string {
  const root = slide.parts.read(slide.path);
  if (!root) throw new Error(`The presentation is damaged: slide ${number} is missing.`);
  const shapes = child(root, "cSld", "spTree")?.children ?? [];
  const titleShape = shapes.find((shape) => /^(title|ctrTitle)$/.test(placeholderOf(shape) ?? ""));
  const title = textOf(child(titleShape, "txBody"), slide).replace(/\s+/g, " ");
  const hidden = isYes(root.attributes.show ?? "1") ? "" : " (hidden)";
  const others = shapes.filter((shape) => shape !== titleShape);
  return joinBlocks([
    `## Slide ${number}${hidden}${title && `: ${title}`}`,
    ...blocksOf(others, slide),
    speakerNotesOf(slide),
    ...commentsOf(slide),
  ]);
}

/** The text of a presentation, from its XML parts. Slides come as they are shown, whatever their files are called. */
export async function pptxToMarkdown(
  files: Map<string, Uint8Array>,
): Promise<{ text: string; notes: string[] }> {
  const parts = await Parts.of(files);
  const main = parts.linked("", "officeDocument")[0] ?? "ppt/presentation.xml";
  const notes = new Set<string>();
  const slides = children(child(parts.read(main), "sldIdLst"), "sldId").map(({ attributes }, index) =>
    slideText({ parts, path: parts.target(main, attributes.rid) ?? "", notes }, index + 1),
  );
  return { text: joinBlocks(slides), notes: [...notes] };
}
