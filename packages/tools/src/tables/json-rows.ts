import { isPlainObject } from "@smolact/base";

/** Python writes NaN and Infinity, which JSON lacks. An id with more digits than a number holds would be rounded. */
function parse(text: string): unknown {
  const mend = (token: string): string => {
    if (/^-?(NaN|Infinity)$/.test(token))
      return token === "NaN" ? "null" : token.replace("Infinity", "1e999");
    return /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token;
  };
  return JSON.parse(
    /\d{16}|NaN|Infinity/.test(text) ? text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|[-+.\w]+/g, mend) : text,
  );
}

function parseEither(text: string): unknown {
  try {
    return parse(text);
  } catch (whole) {
    const lines = text.split(/\r\n?|\n/);
    return lines.flatMap((line, index) => {
      try {
        return line.trim() ? [parse(line)] : [];
      } catch (error) {
        const isFirst = lines.slice(0, index).every((earlier) => !earlier.trim());
        throw new SyntaxError(
          isFirst
            ? `This is not valid JSON: ${(whole as Error).message}`
            : `Line ${index + 1} is not valid JSON: ${(error as Error).message}`,
        );
      }
    });
  }
}

/** The rows of JSON or JSON Lines: a list, an object that holds one list of rows, an object of columns, or one row. */
export function jsonRows(text: string, notes: string[]): unknown[] {
  const json = parseEither(text);
  if (!isPlainObject(json)) return [json].flat(Array.isArray(json) ? 1 : 0);
  const lists = Object.entries(json).filter((entry): entry is [string, unknown[]] => Array.isArray(entry[1]));
  const tables = lists.filter(([, list]) => typeof list[0] === "object" && list[0] !== null);
  const [largest] = tables.sort((a, b) => b[1].length - a[1].length);
  if (largest) {
    if (Object.keys(json).length > 1)
      notes.push(
        `The rows are those under "${largest[0]}". The file also has: ${Object.keys(json)
          .filter((key) => key !== largest[0])
          .slice(0, 20)
          .join(", ")}.`,
      );
    return Array.isArray(json.columns) && Array.isArray(largest[1][0])
      ? [json.columns, ...largest[1]]
      : largest[1];
  }
  const [first] = lists;
  const columnar =
    first &&
    lists.length === Object.keys(json).length &&
    lists.every(([, list]) => list.length === first[1].length);
  return columnar
    ? first[1].map((_, index) => Object.fromEntries(lists.map(([name, list]) => [name, list[index]])))
    : [json];
}
