export type Mark = "." | ",";

/** A number as written, without its sign and its unit. */
interface Written {
  digits: string;
  negative: boolean;
  unit: string;
}

const PLAIN = /^-?\d+(\.\d+)?$/;
const DRESSED =
  /^([-+−–(]?) ?((?:[A-Z]{0,2}\p{Sc}|USD|EUR|GBP|CHF)?) ?([-−]?)([\d.,][\d.,' ’]*?(?:[eE][-+]?\d+)?) ?(\p{Sc}|%|USD|EUR|GBP|CHF)?([-)]?)$/u;
const GRAMMAR = {
  ".": /^((0|[1-9]\d*)|[1-9]\d{0,2}(,\d{3})+|[1-9]\d?(,\d\d)+,\d{3}|[1-9]\d{0,2}([ '’]\d{3})+|(?=\.\d))(\.\d*)?([eE][-+]?\d+)?$/,
  ",": /^((0|[1-9]\d*)|[1-9]\d{0,2}(\.\d{3})+|[1-9]\d{0,2}([ '’]\d{3})+|(?=,\d))(,\d+)?([eE][-+]?\d+)?$/,
};

function splitNumber(cell: string): Written | undefined {
  if (PLAIN.test(cell)) return { digits: cell.replace("-", ""), negative: cell[0] === "-", unit: "" };
  const [, lead, before, sign, digits, after = "", trail] =
    (cell.length < 60 &&
      DRESSED.exec(cell.replace(/\s/g, " ").replace(/[！-～]/g, (wide) => wide.normalize("NFKC")))) ||
    [];
  // A plus before many digits is a telephone number.
  if (
    digits === undefined ||
    (lead === "(") !== (trail === ")") ||
    (lead === "+" && /^[\d ]{7,}$/.test(digits))
  )
    return undefined;
  return { digits, negative: /[-−–(]/.test(`${lead}${sign}${trail}`), unit: before + after };
}

function numberOf({ digits, negative }: Written, mark: Mark): number {
  const value = Number(
    mark === "." ? digits.replace(/[,' ’]/g, "") : digits.replace(/[.' ’]/g, "").replace(",", "."),
  );
  return negative && value !== 0 ? -value : value;
}

/** What a column's cells allow, if all are numbers. */
export interface NumberColumn {
  /** The decimal marks under which every cell is a number. */
  marks: Mark[];
  /** A cell that is another number under each of two marks. */
  doubtful?: string;
  /** Some cell has no mark at all. Beside it, "1,200" is hardly a decimal with three places. */
  hasBare: boolean;
  unit: string;
  read(cell: string, mark: Mark): number;
}

/** Codes stay text: those with leading zeros, and those with more digits than a number holds. */
export function asNumbers(cells: string[]): NumberColumn | undefined {
  const column: NumberColumn = {
    marks: [".", ","],
    hasBare: false,
    unit: "",
    read: (cell, mark) => numberOf(splitNumber(cell) as Written, mark),
  };
  for (const cell of cells) {
    const written = splitNumber(cell);
    if (!written || /^\d{16,}$/.test(written.digits) || /^\d+[eE]\d{3,}$/.test(written.digits))
      return undefined;
    if (written.unit && column.unit && written.unit !== column.unit) return undefined;
    column.unit ||= written.unit;
    if (column.marks.some((mark) => !GRAMMAR[mark].test(written.digits)))
      column.marks = column.marks.filter((mark) => GRAMMAR[mark].test(written.digits));
    if (column.marks.length === 0) return undefined;
    if (/[.,]/.test(written.digits)) column.doubtful ??= cell;
    else column.hasBare = true;
  }
  if (column.marks.length === 1) column.doubtful = undefined;
  return column;
}
