export type Mark = "." | ",";

/** A number as written, without its sign and its unit. */
interface Written {
  digits: string;
  negative: boolean;
  unit: string;
}

const PLAIN = /^-?\d+(\.\d+)?$/;
/** Most cells are such: a number under either mark, and short enough to be exact. */
const INTEGER = /^(0|-?[1-9]\d{0,14})$/;
/** A decimal with no unit and no marks for thousands. */
const DECIMAL = { ".": /^-?(0|[1-9]\d{0,14})\.\d{1,40}$/, ",": /^-?(0|[1-9]\d{0,14}),\d{1,40}$/ };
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

/** The digits as JavaScript writes them. */
function bareDigits({ digits }: Written, mark: Mark): string {
  return mark === "." ? digits.replace(/[,' ’]/g, "") : digits.replace(/[.' ’]/g, "").replace(",", ".");
}

function readNumber(cell: string, mark: Mark): number {
  if (INTEGER.test(cell)) return Number(cell);
  // A zero has no sign.
  if (DECIMAL[mark].test(cell)) return Number(mark === "." ? cell : cell.replace(",", ".")) || 0;
  const written = splitNumber(cell) as Written;
  const value = Number(bareDigits(written, mark));
  return written.negative && value !== 0 ? -value : value;
}

/** Whether a number, as JavaScript writes it, has more than 17 digits that count, or loses some before its point. */
export function isRounded(text: string): boolean {
  if (text.length < 16) return false;
  const digits = text.replace(/^[-0.]+|\.|e.*/gi, "");
  if (/[1-9]/.test(digits.slice(17))) return true;
  const whole = /^-?\d{16,}(?=(\.\d*)?$)/.exec(text)?.[0];
  return whole !== undefined && !Number.isSafeInteger(Number(whole));
}

/** The end of a sentence about where the number was found. */
export function roundingNote(written: string, value: number): string {
  return `has more digits than a number holds: ${written.slice(0, 60)} was rounded to ${value}. The exact digits are in the file's text.`;
}

/** The first cell that loses digits when it is read. */
export function firstRounded(cells: string[], mark: Mark): string | undefined {
  return cells.find((cell) => cell.length > 15 && isRounded(bareDigits(splitNumber(cell) as Written, mark)));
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
    read: readNumber,
  };
  for (const cell of cells) {
    if (INTEGER.test(cell)) {
      column.hasBare = true;
      continue;
    }
    // Once the mark is known, a plain decimal adds nothing.
    if (column.marks.length === 1 && DECIMAL[column.marks[0] as Mark].test(cell)) continue;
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
