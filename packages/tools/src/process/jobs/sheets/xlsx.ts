// xlsx and xlsm. SheetJS reads them too, but it takes a formula with no saved value for 0, damages some characters,
// has no limits, and is slower.
import { posix } from "node:path";
import { budget, MAX_CELLS } from "./limits";
import { builtInFormat, type Display, isPadded, numberReader } from "./number-formats";
import { emptySheet, type Sheet } from "./sheet";
import { type Book, isTrue, RichText, readWorksheet } from "./xlsx-sheet";
import { type Attributes, localName, parseXml } from "./xml";

/** The files in a workbook's archive, by their paths in lowercase. */
export type Parts = Map<string, Uint8Array>;

interface Relation {
  id?: string;
  type: string;
  path: string;
}

function partAt(parts: Parts, path: string): Uint8Array {
  const part = parts.get(path);
  if (!part?.length) throw new Error(`it has no ${path}`);
  return part;
}

/** The parts that a part refers to. Those of "" are the archive's own. */
async function relationsOf(parts: Parts, path: string): Promise<Relation[]> {
  const { dir, base } = posix.parse(path);
  const relations: Relation[] = [];
  await parseXml(parts.get(posix.join(dir, "_rels", `${base}.rels`)) ?? new Uint8Array(), {
    open(_, { Id, Type = "", Target }) {
      if (!Target) return;
      const target = posix.resolve("/", dir, Target.replaceAll("\\", "/"));
      relations.push({ id: Id, type: posix.basename(Type), path: target.slice(1).toLowerCase() });
    },
  });
  return relations;
}

async function sharedStrings(xml: Uint8Array): Promise<string[]> {
  const strings: string[] = [];
  const countStrings = budget(MAX_CELLS, "cells");
  const rich = new RichText();
  await parseXml(xml, {
    open: (name) => rich.open(localName(name)),
    text: (text) => rich.text(text),
    close(name) {
      rich.close(localName(name));
      if (localName(name) !== "si") return;
      countStrings(1);
      strings.push(rich.take());
    },
  });
  return strings;
}

/** The number format of each style that cells can name. */
async function styleFormats(xml: Uint8Array): Promise<string[]> {
  const defined = new Map<number, string | undefined>();
  const ids: number[] = [];
  let section = "";
  await parseXml(xml, {
    open(tag, { numFmtId = "0", formatCode }) {
      const name = localName(tag);
      if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(name)) section = name;
      if (name === "numFmt" && section === "numFmts") defined.set(Number(numFmtId), formatCode);
      if (name === "xf" && section === "cellXfs") ids.push(Number(numFmtId));
    },
  });
  return ids.map((id) => defined.get(id) ?? builtInFormat(id));
}

/** The sheets of an xlsx or xlsm workbook. */
export async function readXlsx(parts: Parts, asShown: boolean): Promise<Sheet[]> {
  const main = (await relationsOf(parts, "")).find(({ type }) => type === "officeDocument");
  const path = main?.path ?? "xl/workbook.xml";
  const listed: Attributes[] = [];
  let system: Display["system"] = 1900;
  let asksToCalculate = false;
  await parseXml(partAt(parts, path), {
    open(name, attributes) {
      if (localName(name) === "sheet") listed.push(attributes);
      if (isTrue(attributes.date1904)) system = 1904;
      if (isTrue(attributes.fullCalcOnLoad)) asksToCalculate = true;
    },
  });

  const relations = await relationsOf(parts, path);
  const related = (type: string): Uint8Array =>
    parts.get(relations.find((each) => each.type === type)?.path ?? `xl/${type.toLowerCase()}.xml`) ??
    new Uint8Array();
  const formats = await styleFormats(related("styles"));
  const show = asShown || formats.some(isPadded) ? (await import("@e965/xlsx")).SSF.format : String;
  const book: Book = {
    strings: await sharedStrings(related("sharedStrings")),
    numberReaders: formats.map((format) => numberReader(format, { system, show, asShown })),
    asksToCalculate,
    countCells: budget(MAX_CELLS, "cells"),
  };

  const sheets: Sheet[] = [];
  for (const attributes of listed) {
    const sheet = emptySheet(attributes.name ?? "", /hidden/i.test(attributes.state ?? ""));
    const id = Object.entries(attributes).find(([key]) => localName(key) === "id")?.[1];
    const relation = relations.find((each) => each.id === id);
    // A module of macros is listed as a sheet, with no part.
    if (id && !relation) throw new Error(`the sheet "${sheet.name}" is missing`);
    if (relation?.type === "worksheet") await readWorksheet(partAt(parts, relation.path), sheet, book);
    sheets.push(sheet);
  }
  return sheets;
}
