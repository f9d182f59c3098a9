import { areAligned, columnOf, cutAtColumns, findColumns } from "./columns";
import { overlaps, spanOf } from "./items";
import { type Column, isNumeric, type Line, type Phrase } from "./phrases";

/** A table on a page. */
export interface Table {
  columns: Column[];
  /** The text of each cell. */
  rows: string[][];
  /** The rows that name the columns, which are repeated where the table goes on. */
  headings: string[][];
  phrases: Phrase[];
}

/** In font sizes, from baseline to baseline. */
const FARTHEST_ROW = 4.5;
const LEADER = /(?:\. ?){5}/;
const TRAILING_LEADER = / ?(?:\. ?){4,}$/;
const LIST_MARK = /^[([]?(?:\d{1,3}(?:\.\d+)*|[a-z]|[ivx]+|\W)[.)\]]?$/i;
const YEAR = /^(?:19|20)\d\d$/;

const phrasesOf = (lines: Line[]): Phrase[] => lines.flatMap((line) => line.phrases);
const hasGap = (line: Line): boolean => line.phrases.length > 1;
const isValue = (text: string): boolean => isNumeric(text) && !YEAR.test(text);
const namesColumns = (row: string[]): boolean => !row.slice(1).some(isValue);

/** Whether a line with no gap ends the table above it, as a paragraph does and a long cell does not. */
function interrupts(line: Line, above: Line[]): boolean {
  const [phrase] = line.phrases;
  if (!phrase || hasGap(line)) return false;
  const rows = above.filter(hasGap).slice(-5);
  const crossed = rows.filter((row) => row.phrases.filter((each) => overlaps(each, phrase)).length > 1);
  return crossed.length > rows.length / 2;
}

/** Drops the lines with no gap at either end, unless they are part of a cell or hold a value. */
function trim(lines: Line[]): Line[] {
  const rows = phrasesOf(lines.filter(hasGap));
  const first = Math.min(...rows.map((phrase) => phrase.order));
  const last = Math.max(...rows.map((phrase) => phrase.order));
  const inner = lines.filter(hasGap).flatMap((line) => line.phrases.slice(1));
  const belongs = (line: Line): boolean =>
    hasGap(line) ||
    line.phrases.some((phrase) => {
      const isBeside = rows.some((other) => Math.abs(other.baseline - phrase.baseline) < phrase.size * 0.8);
      const isAmong = phrase.order > first && phrase.order < last;
      const isCaption = interrupts(line, lines.filter(hasGap).slice(0, 5));
      return isBeside || isAmong || (!isCaption && inner.some((other) => areAligned(other, phrase)));
    });
  let from = lines.findIndex(hasGap);
  let to = lines.findLastIndex(hasGap) + 1;
  while (lines.slice(Math.max(0, from - 1), from).some(belongs)) from--;
  while (lines.slice(to, to + 1).some(belongs)) to++;
  return lines.slice(from, to);
}

/** The stretches of lines that may be tables. */
function findBlocks(lines: Line[]): Line[][] {
  const blocks: Line[][] = [];
  for (const line of lines) {
    const block = blocks.at(-1) ?? [];
    const last = block.at(-1);
    const isNear = last && line.baseline - last.baseline < Math.max(line.size, last.size) * FARTHEST_ROW;
    if (isNear && !interrupts(line, block)) block.push(line);
    else blocks.push([line]);
  }
  return blocks.filter((block) => block.some(hasGap)).map(trim);
}

/** Groups lines into rows. The lines of one row are drawn in among each other, a cell at a time. */
function toRows(lines: Line[]): Line[][] {
  const orders = (some: Line[]): number[] => phrasesOf(some).map((phrase) => phrase.order);
  const groups: Line[][] = [];
  let latest = -1;
  for (const [at, line] of lines.entries()) {
    if (Math.min(...orders(lines.slice(at))) > latest) groups.push([]);
    groups.at(-1)?.push(line);
    latest = Math.max(latest, ...orders([line]));
  }
  // So are all the lines of a table that is drawn a column at a time.
  return groups.flatMap((group) => {
    const withValues = group.filter((line) => line.phrases.some((phrase) => isNumeric(phrase.text)));
    const isOneRow =
      withValues.length <= 1 && (group.filter(hasGap).length <= 2 ? groups.length > 1 : groups.length > 3);
    return isOneRow ? [group] : group.map((line) => [line]);
  });
}

function toCells(lines: Line[], columns: Column[]): string[][] {
  return toRows(lines).map((row) => {
    const cells = columns.map((): string[] => []);
    for (const phrase of phrasesOf(row)) {
      for (const { column, text } of cutAtColumns(phrase, columns)) cells[column]?.push(text);
    }
    return cells.map((texts) => texts.join(" ").replace(TRAILING_LEADER, ""));
  });
}

/** Whether cells fill a grid. The labels of a diagram line up here and there, but read better as they are drawn. */
function isGrid(rows: string[][]): boolean {
  const counts = rows.map((row) => row.filter(Boolean).length);
  const withNumbers = rows.filter((row) => row.slice(1).some(isNumeric)).length;
  if (withNumbers >= rows.length / 4) return true;
  const filled = counts.reduce((sum, count) => sum + count, 0) / rows.flat().length;
  return filled >= 0.55 && counts.filter((count) => count > 1).length >= rows.length * 0.7;
}

/** Whether lines are a table. Justified prose, formulas, lists and tables of contents have gaps too. */
function isTable(lines: Line[], columns: Column[], rows: string[][]): boolean {
  const phrases = phrasesOf(lines);
  if (columns.length < 2 || rows.length < 2) return false;
  if (lines.filter((line) => line.phrases.some(({ text }) => LEADER.test(text))).length > lines.length / 2) {
    // Accounts have dotted lines too, but more than one number after them.
    if (!rows.some((row) => row.slice(-2).every(isNumeric))) return false;
  }
  const numbers = rows.filter((row) => row.slice(1).some(isNumeric)).length;
  const [first = []] = rows;
  const hasHeadings =
    first.filter((cell) => /\p{L}{2}|\p{Lo}/u.test(cell)).length >= Math.max(3, columns.length / 2);
  if (hasHeadings && namesColumns(first) && numbers >= (rows.length - 1) / 2) return true;

  if (lines.filter(hasGap).length < 2 && numbers < 2) return false;
  const aligned = columns.flatMap((column) =>
    column.phrases.filter((phrase) =>
      column.phrases.some((other) => other !== phrase && areAligned(phrase, other)),
    ),
  );
  if (aligned.length < phrases.length * 0.6) return false;
  if (columns.length === 2) return numbers >= 2 && numbers >= rows.length / 2;
  if (numbers >= Math.max(2, rows.length / 3)) return true;
  const full = rows.filter((row) => row.filter(Boolean).length >= 3).length;
  const isList = rows.every(([mark = ""]) => mark === "" || LIST_MARK.test(mark));
  if (isList) return full >= 3;
  return full >= 2 || (hasHeadings && lines.every(hasGap));
}

/** The columns of an earlier table, if these lines go on with it. A column may be empty for a whole page. */
function inheritedColumns(lines: Line[], columns: Column[], earlier: Table): Column[] | undefined {
  const hasValues = lines.some((line) => line.phrases.slice(1).some((phrase) => isValue(phrase.text)));
  // Words alone that fill every column may be a new table, with its own headings.
  const lacksColumn = lines.filter(hasGap).length > 1 && columns.length < earlier.columns.length;
  const startsOver = (lines[0]?.baseline ?? 0) < (earlier.phrases.at(-1)?.baseline ?? 0);
  if (!hasValues && !(lacksColumn && startsOver)) return undefined;
  // Facing pages can have different margins.
  for (const shift of [0, spanOf(columns).left - spanOf(earlier.columns).left]) {
    const move = <T extends Column | Phrase>(span: T): T => ({
      ...span,
      left: span.left + shift,
      right: span.right + shift,
    });
    const moved = earlier.columns.map((column) => ({ ...move(column), phrases: column.phrases.map(move) }));
    const places = columns.map((column) => columnOf(column, moved));
    const fits = columns.every(
      (column, at) =>
        moved[places[at] ?? 0]?.phrases.some((phrase) =>
          column.phrases.some((own) => areAligned(own, phrase)),
        ) ||
        // So far this column may have had only its heading.
        (at > 0 && moved.some((other) => other.phrases.length === 1 && overlaps(other, column))),
    );
    if (fits && columns.length > 1 && new Set(places).size === places.length) return moved;
  }
  return undefined;
}

function toTable(lines: Line[], earlier: Table | undefined): Table | undefined {
  const phrases = phrasesOf(lines);
  const columns = findColumns(lines);
  const rows = toCells(lines, columns);
  const full = rows.filter((row) => row.filter(Boolean).length > 1);
  const firstValues = full.findIndex((row) => !namesColumns(row));
  if (!isGrid(rows)) return undefined;
  const inherited = earlier && firstValues <= 0 && inheritedColumns(lines, columns, earlier);
  if (inherited) {
    const allRows = [...earlier.headings, ...toCells(lines, inherited)];
    return { columns: inherited, rows: allRows, headings: earlier.headings, phrases };
  }
  if (!isTable(lines, columns, rows)) return undefined;
  const headings = firstValues < 0 ? full.slice(0, 1) : full.slice(0, firstValues).slice(-3);
  return { columns, rows, headings, phrases };
}

/** The tables among some lines. `earlier` is the last table before them, which they may continue. */
export function findTables(lines: Line[], earlier: Table | undefined): Table[] {
  const tables: Table[] = [];
  for (const block of findBlocks(lines)) {
    const table = toTable(block, tables.at(-1) ?? earlier);
    if (table) tables.push(table);
  }
  return tables;
}
