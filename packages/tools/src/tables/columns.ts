import { MISSING } from "./cells";
import { idListLike, listLike, loneWitness } from "./comma-lists";
import { asDates, type DateOrder } from "./dates";
import { asNumbers, firstRounded, type Mark, type NumberColumn, roundingNote } from "./numbers";

export type Cell = string | number | boolean | null;

/** What settles a file that could be read in two ways. */
export interface Hints {
  decimal?: Mark;
  dateOrder?: DateOrder;
  separator?: string;
  /** Columns that stay text, though they look like numbers or dates. */
  textColumns?: string[];
  /** @internal The names of columns that stay as typed. */
  asTyped?: RegExp;
}

function clean(cell: unknown): Cell {
  if (typeof cell !== "string") return (cell ?? null) as Cell;
  const text = cell.trim();
  // Excel is told to keep leading zeros by ="007" or '007.
  return (text[0] === "=" || text[0] === "'" ? text.replace(/^="(.*)"$|^'(?=\d+$)/, "$1") : text) || null;
}

/** The one value, if all columns that say anything agree. */
function agreed<T>(choices: (T[] | undefined)[]): T | undefined {
  const said = new Set(choices.flatMap((each) => (each?.length === 1 ? each : [])));
  return said.size === 1 ? [...said][0] : undefined;
}

/** The decimal mark of a column that fits both. Nothing, if the file gives no reason to prefer one. */
function settle({ doubtful = "", hasBare }: NumberColumn, separator?: string): Mark | undefined {
  const usual = separator === ";" ? "," : ".";
  if (usual === "." && doubtful.includes(".")) return ".";
  return hasBare && !doubtful.includes(usual) ? usual : undefined;
}

/** Gives each column one type, from all of its cells. */
export function typeColumns(names: string[], raw: unknown[][], hints: Hints, notes: string[]): Cell[][] {
  const unknown = hints.textColumns?.find((name) => !names.includes(name));
  if (unknown !== undefined) notes.push(`textColumns names "${unknown}", but there is no such column.`);
  const columns = raw.map((column, index) => {
    const cells = column.map(clean);
    if (hints.textColumns?.includes(names[index] as string))
      return { cells: cells.map((cell) => (cell === null ? cell : String(cell))), texts: [] };
    if (hints.asTyped?.test(names[index] as string)) return { cells, texts: [] };
    const texts = cells.filter((cell): cell is string => typeof cell === "string" && !MISSING.test(cell));
    const typed = texts.length > 0 || cells.some((cell) => typeof cell === "number");
    const numbers = typed ? asNumbers(texts) : undefined;
    return { cells, texts, numbers, dates: texts.length > 0 && !numbers ? asDates(texts) : undefined };
  });
  const lists = columns.map(({ texts, numbers }) => listLike(texts, numbers));
  // What may be a list says nothing of the file's decimal mark, unless semicolons point to the comma too.
  const sure = columns.filter((_, index) => !lists[index] || hints.separator === ";");
  const decimal = hints.decimal ?? agreed(sure.map((column) => column.numbers?.marks));
  const hasOtherMarks = sure.some(({ numbers }) => numbers?.doubtful);
  const isGuessed = decimal === "," && !hints.decimal && hints.separator !== ";" && hasOtherMarks;
  const witness = isGuessed ? names[loneWitness(columns) ?? -1] : undefined;
  const dateOrder = hints.dateOrder ?? agreed(columns.map((column) => column.dates?.orders));

  return columns.map(({ cells, texts, numbers, dates }, index) => {
    const note = (text: string): unknown => notes.push(`Column "${names[index]}" ${text}`);
    const convert = (read: (cell: string) => Cell | undefined): Cell[] =>
      cells.map((cell) =>
        typeof cell !== "string" ? cell : MISSING.test(cell) ? null : (read(cell) ?? cell),
      );
    const list = lists[index];
    if (list && decimal !== "," && (decimal === "." || hasOtherMarks)) {
      if (!hints.decimal)
        note(`stays text: "${list}" may be a list or a decimal. For decimals, pass decimal: ",".`);
    } else if (numbers) {
      if (list && !decimal && /^[,\t|]$/.test(hints.separator ?? ","))
        note(`was read with decimal commas. If "${list}" is a list, pass decimal: ".".`);
      const mark = numbers.doubtful ? (decimal ?? settle(numbers, hints.separator)) : numbers.marks[0];
      if (witness && numbers.doubtful)
        note(
          `was read with decimal commas, as "${witness}" was. If that column has lists, "${numbers.doubtful}" is misread: pass decimal: "." and textColumns: ${JSON.stringify([witness])}.`,
        );
      if (/date|datum/i.test(names[index] ?? "") && texts.every((text) => /^[2-5]\d{4}(\.|$)/.test(text)))
        note("may hold Excel's dates, as days since 1899-12-30.");
      const ids = mark === "." && !hints.decimal && idListLike(texts);
      if (ids)
        note(
          `was read with commas between thousands. If "${ids}" is a list, pass textColumns: ${JSON.stringify([names[index]])}.`,
        );
      if (mark && numbers.unit) note(`is in ${numbers.unit}.`);
      const rounded = mark && firstRounded(texts, mark);
      if (rounded) note(roundingNote(rounded, numbers.read(rounded, mark)));
      if (mark) return convert((cell) => numbers.read(cell, mark));
      note(
        `stays text: in "${numbers.doubtful}" the mark may be for decimals or for thousands. Pass decimal: "." or ",".`,
      );
    } else if (dates) {
      const order = dates.doubtful ? dateOrder : dates.orders[0];
      if (order) return convert((cell) => dates.read(cell, order));
      note(
        `stays as written: in "${dates.doubtful}" the day or the month may come first. Pass dateOrder: "dmy" or "mdy".`,
      );
    } else if (texts.length > 0 && texts.every((text) => /^(true|false)$/i.test(text)))
      return convert((cell) => /^t/i.test(cell));
    else {
      const sample = texts.slice(0, 1000);
      const odd = sample.filter((text) => !/^[-+\p{Sc}]?[\d.,]+%?$/u.test(text));
      if (sample.length > 2 && odd.length > 0 && odd.length * 3 <= sample.length)
        note(`stays text: "${odd[0]?.slice(0, 40)}" is not a number.`);
      else if (
        odd.length === 0 &&
        sample.some((text) => /^\d+,\d{1,2}$/.test(text)) &&
        sample.some((text) => /^\d+\.\d{1,2}$/.test(text))
      ) {
        note("stays text: it has both decimal points and decimal commas.");
      }
    }
    return cells.map((cell) => (cell === null || texts.length === 0 ? cell : String(cell)));
  });
}
