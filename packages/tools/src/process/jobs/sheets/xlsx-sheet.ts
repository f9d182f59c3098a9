// The cells of one sheet of an xlsx file.
import { budget, MAX_CELLS } from "./limits";
import { address, checkPlace, MAX_COLUMNS, type Sheet, setCell, type Value } from "./sheet";
import { isoDateText, isoDurationText } from "./times";
import { type Attributes, localName, parseXml, type XmlHandler } from "./xml";

/** What the sheets of a workbook share. */
export interface Book {
  strings: string[];
  /** By the number of a cell's style. */
  numberReaders: ((value: number) => Value)[];
  /** The file asks Excel to calculate its formulas as it opens. */
  asksToCalculate: boolean;
  countCells(amount: number): void;
}

/** Whether an attribute says yes. */
export const isTrue = (flag?: string): boolean => flag === "1" || flag === "true";

/** Excel writes a control character as `_x000D_`. */
function withControls(text: string): string {
  return text
    .replace(/_x([\da-fA-F]{4})_/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))
    .replace(/\r+\n/g, "\n");
}

/** Gathers a text from its runs, without the guides to pronunciation that Japanese text has. */
export class RichText {
  #text = "";
  #inText = false;
  #inGuide = false;

  open(name: string): void {
    if (name === "t") this.#inText = true;
    else if (name === "rPh") this.#inGuide = true;
  }

  text(text: string): void {
    if (this.#inText && !this.#inGuide) this.#text += text;
  }

  close(name: string): void {
    if (name === "t") this.#inText = false;
    else if (name === "rPh") this.#inGuide = false;
  }

  take(): string {
    const text = withControls(this.#text);
    this.#text = "";
    return text;
  }
}

/** 1 for "B7". */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++)
    column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

const rowOf = (reference: string): number => Number(reference.replace(/\D/g, "")) - 1;

class Worksheet implements XmlHandler {
  /** The row and column of each formula, as long as all gave 0. */
  zeros?: [number, number][] = [];
  readonly #inline = new RichText();
  #row = -1;
  #column = -1;
  #cell: Attributes = {};
  #saved?: string;
  #inValue = false;
  #isFormula = false;

  constructor(
    private readonly sheet: Sheet,
    private readonly book: Book,
  ) {}

  open(tag: string, attributes: Attributes): void {
    const name = localName(tag);
    if (name === "c") {
      this.#cell = attributes;
      this.#column = attributes.r ? columnOf(attributes.r) : this.#column + 1;
      this.#saved = undefined;
      this.#isFormula = false;
    } else if (name === "v") {
      this.#saved = "";
      this.#inValue = true;
    } else if (name === "row") {
      this.#row = attributes.r ? Number(attributes.r) - 1 : this.#row + 1;
      this.#column = -1;
      if (isTrue(attributes.hidden)) this.sheet.hiddenRows.add(this.#row);
    } else if (name === "f") this.#isFormula = true;
    else if (name === "col" && isTrue(attributes.hidden)) this.#hideColumns(attributes);
    else if (name === "mergeCell") this.#addMerge(attributes);
    else this.#inline.open(name);
  }

  text(text: string): void {
    if (this.#inValue) this.#saved += text;
    else this.#inline.text(text);
  }

  close(tag: string): void {
    const name = localName(tag);
    if (name === "v") this.#inValue = false;
    else if (name === "c") this.#addCell();
    else if (name === "is") this.#saved = this.#inline.take();
    else this.#inline.close(name);
  }

  #hideColumns({ min, max }: Attributes): void {
    for (let at = Math.max(Number(min), 1); at <= Math.min(Number(max), MAX_COLUMNS); at++)
      this.sheet.hiddenColumns.add(at - 1);
  }

  #addMerge({ ref = "" }: Attributes): void {
    const [first = "", last = first] = ref.replaceAll("$", "").split(":");
    this.sheet.merges.push({
      top: rowOf(first),
      left: columnOf(first),
      bottom: rowOf(last),
      right: columnOf(last),
    });
  }

  #addCell(): void {
    const { sheet } = this;
    const saved = this.#saved;
    const type = this.#cell.t;
    if (!saved && !this.#isFormula) return;
    this.book.countCells(1);
    checkPlace(this.#row, this.#column);
    if (this.#isFormula && saved === "0") this.zeros?.push([this.#row, this.#column]);
    else if (this.#isFormula && saved) this.zeros = undefined;

    const gaveEmptyText = saved === "" && (type === "str" || type === "inlineStr");
    if (gaveEmptyText) return;
    if (!saved) sheet.unsaved.push(address(this.#row, this.#column));
    else if (type === "e") sheet.errors.push(`${address(this.#row, this.#column)} (${saved.slice(0, 20)})`);
    else setCell(sheet, this.#row, this.#column, this.#valueOf(saved));
  }

  #valueOf(saved: string): Value {
    const { t: type, s: style } = this.#cell;
    if (type === "inlineStr") return saved;
    if (type === "str") return withControls(saved);
    if (type === "b") return isTrue(saved.trim());
    if (type === "d") return isoDurationText(saved, false) ?? isoDateText(saved, false);
    const number = Number(saved);
    if (type === "s") {
      const text = this.book.strings[number];
      if (text === undefined) throw new Error(`the text of ${address(this.#row, this.#column)} is missing`);
      return text;
    }
    if (!Number.isFinite(number) || saved.trim() === "") return saved;
    return this.book.numberReaders[Number(style ?? 0)]?.(number) ?? number;
  }
}

/** Counting end tags takes a fraction of the time of parsing, so a sheet that is far too large is refused early. */
function checkSize(xml: Uint8Array): void {
  if (xml.length < MAX_CELLS * "<c><v>1</v></c>".length) return;
  const countCells = budget(MAX_CELLS, "cells");
  const bytes = Buffer.from(xml.buffer, xml.byteOffset, xml.length);
  const end = Buffer.from("</v>");
  for (let at = bytes.indexOf(end); at >= 0; at = bytes.indexOf(end, at + end.length)) countCells(1);
}

/** Fills a sheet from its XML. */
export async function readWorksheet(xml: Uint8Array, sheet: Sheet, book: Book): Promise<void> {
  checkSize(xml);
  const worksheet = new Worksheet(sheet, book);
  await parseXml(xml, worksheet);
  // XlsxWriter saves 0 for every formula, and leaves it to Excel to calculate them.
  if (!book.asksToCalculate) return;
  for (const [row, column] of worksheet.zeros ?? []) {
    const cells = sheet.rows[row] ?? [];
    cells[column] = undefined;
    if (cells.every((cell) => cell === undefined)) sheet.rows[row] = undefined;
    sheet.unsaved.push(address(row, column));
  }
}
