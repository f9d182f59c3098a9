// OpenDocument spreadsheets. SheetJS reads them too, but it drops cells that have a value and no text, knows nothing
// of hidden rows and sheets, and expands repeated cells without a limit.
import { budget, MAX_CELLS } from "./limits";
import { asTyped, timeReader } from "./number-formats";
import { address, checkPlace, emptySheet, MAX_COLUMNS, type Sheet, setCell, type Value } from "./sheet";
import { isoDateText, isoDurationText } from "./times";
import { type Attributes, parseXml, type XmlHandler } from "./xml";

const MAX_SPACES = 1000;
const CELL = /^table:(covered-)?table-cell$/;
/** Comments, drawings and the caches of links, whose text and tables are not the sheet's. */
const ASIDE = /^(office:annotation|draw:.*|table:(shapes|dde-links|tracked-changes))$/;

const countOf = (text?: string): number => Math.max(Number.parseInt(text ?? "", 10) || 1, 1);
const isHidden = (line: Attributes): boolean => /collapse|filter/.test(line["table:visibility"] ?? "");

function numberOf(saved: string, shown: string): Value {
  const value = Number(saved);
  const digits = shown.replace(/\D/g, "");
  const isCode =
    /^\D*0\d|^\d+(-\d+)+$/.test(shown) && Number.isSafeInteger(value) && Number(digits) === value;
  return isCode ? shown : value;
}

/** `readSerial` is given if the cell's style shows a number as a date or a time. */
function cellValue(cell: Attributes, shown: string, readSerial?: (serial: number) => Value): Value {
  const type = cell["office:value-type"];
  const showsFraction = /:\d\d[.,]\d/.test(shown);
  if (type === "date") return isoDateText(cell["office:date-value"] ?? shown, showsFraction);
  if (type === "time") return isoDurationText(cell["office:time-value"] ?? "", showsFraction) ?? shown;
  if (type === "boolean") return /^(true|1)$/i.test(cell["office:boolean-value"] ?? "");
  if (type === "float" && readSerial) return readSerial(Number(cell["office:value"]));
  if (type !== "string" && cell["office:value"]) return numberOf(cell["office:value"], shown);
  return cell["office:string-value"] || shown;
}

function shownValue(stored: Value, shown: string): Value {
  return typeof stored === "number" ? asTyped(stored, shown) : shown || stored;
}

/** Builds sheets from the elements of content.xml, in the order in which they open and close. */
class Content implements XmlHandler {
  readonly sheets: Sheet[] = [];
  readonly #countCells = budget(MAX_CELLS, "cells");
  readonly #hiddenStyles = new Set<string | undefined>();
  /** By the name of a format, or of a style that has it. */
  readonly #serialReaders = new Map<string | undefined, (serial: number) => Value>();
  #style?: string;
  #sheet = emptySheet("", false);
  #row = 0;
  #rowAttributes: Attributes = {};
  #column = 0;
  #cell: Attributes = {};
  #paragraphs: string[] = [];
  #inParagraph = false;
  #asideDepth = 0;

  constructor(private readonly asShown: boolean) {}

  open(name: string, attributes: Attributes): void {
    if (this.#asideDepth > 0 || ASIDE.test(name)) this.#asideDepth++;
    else if (CELL.test(name)) {
      this.#cell = attributes;
      this.#paragraphs = [];
    } else if (name === "text:p") {
      this.#paragraphs.push("");
      this.#inParagraph = true;
    } else if (name === "table:table-row") {
      this.#rowAttributes = attributes;
      this.#column = 0;
    } else if (name === "text:s") this.text(" ".repeat(Math.min(countOf(attributes["text:c"]), MAX_SPACES)));
    else if (name === "text:tab") this.text("\t");
    else if (name === "text:line-break") this.text("\n");
    else if (name === "table:table-column") this.#addColumns(attributes);
    else if (name === "table:table") this.#addSheet(attributes);
    else if (/^(style:style|number:(date|time)-style)$/.test(name)) this.#addStyle(name, attributes);
    else if (attributes["table:display"] === "false" && name === "style:table-properties")
      this.#hiddenStyles.add(this.#style);
  }

  text(text: string): void {
    if (this.#inParagraph && this.#asideDepth === 0) this.#paragraphs[this.#paragraphs.length - 1] += text;
  }

  close(name: string): void {
    if (this.#asideDepth > 0) this.#asideDepth--;
    else if (name === "text:p") this.#inParagraph = false;
    else if (CELL.test(name)) this.#addCell();
    else if (name === "table:table-row") this.#row += this.#height;
  }

  get #height(): number {
    return countOf(this.#rowAttributes["table:number-rows-repeated"]);
  }

  #addStyle(element: string, style: Attributes): void {
    this.#style = style["style:name"];
    const read =
      element === "style:style"
        ? this.#serialReaders.get(style["style:data-style-name"])
        : timeReader(element === "number:date-style" ? "yyyy-mm-dd" : "h:mm:ss", 1900);
    if (read && this.#style) this.#serialReaders.set(this.#style, read);
  }

  #addSheet(table: Attributes): void {
    this.#sheet = emptySheet(table["table:name"] ?? "", this.#hiddenStyles.has(table["table:style-name"]));
    this.sheets.push(this.#sheet);
    this.#row = 0;
    this.#column = 0;
  }

  #addColumns(columns: Attributes): void {
    const end = Math.min(this.#column + countOf(columns["table:number-columns-repeated"]), MAX_COLUMNS);
    if (isHidden(columns)) for (let at = this.#column; at < end; at++) this.#sheet.hiddenColumns.add(at);
    this.#column = end;
  }

  #addCell(): void {
    const [sheet, cell, top, left] = [this.#sheet, this.#cell, this.#row, this.#column];
    const width = countOf(cell["table:number-columns-repeated"]);
    this.#column += width;
    const bottom = top + countOf(cell["table:number-rows-spanned"]) - 1;
    const right = left + countOf(cell["table:number-columns-spanned"]) - 1;
    if (bottom > top || right > left) sheet.merges.push({ top, left, bottom, right });

    const shown = this.#paragraphs.join("\n");
    const stored = cellValue(cell, shown, this.#serialReaders.get(cell["table:style-name"]));
    const value = this.asShown ? shownValue(stored, shown) : stored;
    const isUnsaved = value === "" && "table:formula" in cell && this.#paragraphs.length === 0;
    if (value === "" && !isUnsaved) return;
    const height = this.#height;
    this.#countCells(width * height);
    checkPlace(top + height - 1, left + width - 1);
    for (let row = top; row < top + height; row++) {
      if (isHidden(this.#rowAttributes)) sheet.hiddenRows.add(row);
      for (let column = left; column < left + width; column++) {
        if (isUnsaved) sheet.unsaved.push(address(row, column));
        else if (cell["calcext:value-type"] === "error")
          sheet.errors.push(`${address(row, column)} (${shown})`);
        else setCell(sheet, row, column, value);
      }
    }
  }
}

/** The sheets in the content.xml of an ods file. */
export async function readOds(xml: Uint8Array, asShown: boolean): Promise<Sheet[]> {
  const content = new Content(asShown);
  await parseXml(xml, content);
  return content.sheets;
}
