// Prepares the XML of an xlsx file for SheetJS, which has no limits and misreads a few kinds of cell.
import { budget, MAX_WORKBOOK_CELLS } from "./limits";
import { regionalFormat } from "./number-formats";

/** Excel's own error for a value that is not there yet. It marks the formulas that have none. */
export const UNSAVED = "#GETTING_DATA";

const CELL = /<(?:\w+:)?c[\s>]/g;
/** An empty cell that only has a style. It can go if no cell after it depends on it for its place. */
const STYLED_BLANK = /<c r="\w+"[^<>]*\/>(?=<c r=|<\/row>)/g;
/** SheetJS makes a cell for every place that a link covers. */
const LINK = /<(?:\w+:)?hyperlink\s[^<>]*>/g;
/** SheetJS makes lists as long as these numbers. */
const FAR_PLACE = /<(?:\w+:)?(?:(?:row|c)\s[^<>]*?\br="[A-Z]*\d{8}|col\s[^<>]*?\bmax="\d{6})/;
const FORMULA_CELL =
  /<((?:\w+:)?c)(\s[^<>]*)?>\s*<(?:\w+:)?f\b[^<>]*(?:\/>|>[^<]*<\/(?:\w+:)?f>)\s*(<(?:\w+:)?v\b[^<>]*(?:\/>|>([^<]*)<\/(?:\w+:)?v>)\s*)?<\/\1>/g;

/** A formula's text, or a date in ISO form. The formula itself is not needed any more. */
const TEXT_CELL =
  /<((?:\w+:)?c)(\s[^<>]*?)?\st="(str|d)"([^<>]*)>\s*(?:<(?:\w+:)?f\b[^<>]*(?:\/>|>[^<]*<\/(?:\w+:)?f>)\s*)?<(?:\w+:)?v\b[^<>]*>([^<]+)<\/(?:\w+:)?v>\s*<\/\1>/g;

function hasOnlyZeros(xml: string): boolean {
  for (const [, , , , value] of xml.matchAll(FORMULA_CELL)) if (value && value !== "0") return false;
  return true;
}

/** SheetJS reads a formula with no value as 0. */
function markUnsaved(xml: string, asksToCalculate: boolean): string {
  // XlsxWriter saves 0 for every formula, and asks Excel to calculate when the file is opened.
  const hasPlaceholders = asksToCalculate && hasOnlyZeros(xml);
  return xml.replace(FORMULA_CELL, (cell, tag: string, attributes = "", saved?: string, value?: string) => {
    const isEmptyText = saved !== undefined && /\st=["']str["']/.test(attributes);
    if (value ? !hasPlaceholders : isEmptyText) return cell;
    return `<${tag}${attributes.replace(/\st=["']\w+["']/, "")} t="e"><v>${UNSAVED}</v></${tag}>`;
  });
}

/** SheetJS unescapes a formula's text twice, and makes a number of a date that has no format. */
function withInlineTexts(xml: string): string {
  return xml.replace(
    TEXT_CELL,
    (cell, tag: string, before = "", type: string, after: string, text: string) => {
      const isFormattedDate = type === "d" && /\ss="[1-9]/.test(before + after) && /^\d/.test(text);
      return isFormattedDate
        ? cell
        : `<${tag}${before}${after} t="inlineStr"><is><t>${text}</t></is></${tag}>`;
    },
  );
}

/** SheetJS cuts a reference such as `&#128512;` to 16 bits. */
function withWholeCharacters(xml: string): string {
  return xml.replace(/&#(\d{5,7}|x[\da-f]{5,6});/gi, (_, code: string) =>
    Buffer.from(String.fromCodePoint(Number(`0${code}`))).toString("latin1"),
  );
}

function withKnownFormats(styles: string): string {
  const defined = new Set(Array.from(styles.matchAll(/numFmt\s[^<>]*numFmtId="(\d+)"/g), ([, id]) => id));
  return styles.replace(/numFmtId="(\d+)"/g, (attribute, id: string) => {
    const known = defined.has(id) ? undefined : regionalFormat(Number(id));
    return known ? `numFmtId="${known.id}"` : attribute;
  });
}

function prepareSheet(xml: string, asksToCalculate: boolean, countCells: (amount: number) => void): string {
  if (!/(<\/(\w+:)?worksheet\s*|\/)>/.test(xml.slice(xml.lastIndexOf("<"))))
    throw new Error("a sheet is cut off");
  if (FAR_PLACE.test(xml)) throw new Error("a row or a column lies outside its sheet");
  const lean = xml.replace(STYLED_BLANK, "").replace(LINK, "");
  for (const cells = new RegExp(CELL); cells.test(lean); ) countCells(1);
  // Most large sheets have none of these, and a search costs far less than a rewrite.
  const marked = /<(\w+:)?f[\s>]/.test(lean) ? markUnsaved(lean, asksToCalculate) : lean;
  return /\st="(str|d)"/.test(marked) ? withInlineTexts(marked) : marked;
}

/** Counts the cells of a workbook's parts, and rewrites in place the parts that would be misread. */
export function prepareParts(parts: Record<string, Uint8Array>): void {
  // Latin-1 gives every byte back as it was.
  const textOf = (name: string): string => {
    const { buffer, byteOffset, length } = parts[name] ?? new Uint8Array();
    return Buffer.from(buffer, byteOffset, length).toString("latin1");
  };
  const countCells = budget(MAX_WORKBOOK_CELLS, "cells");
  const asksToCalculate = /fullCalcOnLoad="(1|true)"/.test(textOf("xl/workbook.xml"));
  for (const name of Object.keys(parts).filter((each) => /\.xml$/i.test(each))) {
    const xml = textOf(name);
    let prepared = withWholeCharacters(xml);
    if (/styles\.xml$/i.test(name)) prepared = withKnownFormats(prepared);
    if (/<(\w+:)?worksheet\b/.test(xml.slice(0, 2000)))
      prepared = prepareSheet(prepared, asksToCalculate, countCells);
    if (prepared !== xml) parts[name] = Buffer.from(prepared, "latin1");
  }
}
