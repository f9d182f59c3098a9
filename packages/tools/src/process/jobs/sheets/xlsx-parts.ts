// Prepares the XML of an xlsx file for SheetJS, which has no limits and reads a formula without a value as 0.
import { budget, MAX_WORKBOOK_CELLS } from "./limits";
import { regionalFormat } from "./number-formats";

/** Excel's own error for a value that is not there yet. It marks the formulas that have none. */
export const UNSAVED = "#GETTING_DATA";

const CELL = /<(?:\w+:)?c[\s>]/g;
/** An empty cell that only has a style. It can go if no cell after it depends on it for its place. */
const STYLED_BLANK = /<c r="\w+"[^<>]*\/>(?=<c r=|<\/row>)/g;
/** SheetJS makes a cell for every place that a link covers. */
const LINK = /<(?:\w+:)?hyperlink\s[^<>]*>/g;
const FORMULA_CELL =
  /<((?:\w+:)?c)(\s[^<>]*)?>\s*<(?:\w+:)?f\b[^<>]*(?:\/>|>[^<]*<\/(?:\w+:)?f>)\s*(<(?:\w+:)?v\b[^<>]*(?:\/>|>([^<]*)<\/(?:\w+:)?v>)\s*)?<\/\1>/g;

function hasOnlyZeros(xml: string): boolean {
  for (const [, , , , value] of xml.matchAll(FORMULA_CELL)) if (value && value !== "0") return false;
  return true;
}

function markUnsaved(xml: string, asksToCalculate: boolean): string {
  // XlsxWriter saves 0 for every formula, and asks Excel to calculate when the file is opened.
  const hasPlaceholders = asksToCalculate && hasOnlyZeros(xml);
  return xml.replace(FORMULA_CELL, (cell, tag: string, attributes = "", saved?: string, value?: string) => {
    const isEmptyText = saved !== undefined && /\st=["']str["']/.test(attributes);
    if (value ? !hasPlaceholders : isEmptyText) return cell;
    return `<${tag}${attributes.replace(/\st=["']\w+["']/, "")} t="e"><v>${UNSAVED}</v></${tag}>`;
  });
}

function withKnownFormats(styles: string): string {
  const defined = new Set(Array.from(styles.matchAll(/numFmt\s[^<>]*numFmtId="(\d+)"/g), ([, id]) => id));
  return styles.replace(/numFmtId="(\d+)"/g, (attribute, id: string) => {
    const known = defined.has(id) ? undefined : regionalFormat(Number(id));
    return known ? `numFmtId="${known.id}"` : attribute;
  });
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
    if (/styles\.xml$/i.test(name)) {
      parts[name] = Buffer.from(withKnownFormats(xml), "latin1");
    } else if (/<(\w+:)?worksheet\b/.test(xml.slice(0, 2000))) {
      const lean = xml.replace(STYLED_BLANK, "").replace(LINK, "");
      for (const cells = new RegExp(CELL); cells.test(lean); ) countCells(1);
      const marked = /<(\w+:)?f[\s>]/.test(lean) ? markUnsaved(lean, asksToCalculate) : lean;
      if (marked !== xml) parts[name] = Buffer.from(marked, "latin1");
    }
  }
}
