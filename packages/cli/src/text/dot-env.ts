import { statSync } from "node:fs";
import { readTextFile } from "./read-file";

/** The variables in the text of a .env file, and the numbers of the lines that set none. */
export async function parseDotEnv(
  text: string,
): Promise<{ values: Record<string, string>; unread: number[] }> {
  // Node's own parser loses the line after one of spaces, in Node 20.
  const { default: dotenv } = await import("dotenv");
  const values = dotenv.parse(text);
  const longValues = Object.values(values).filter((value) => value.includes("\n"));
  const isRead = (line: string): boolean =>
    /^(#|$)/.test(line) ||
    Object.keys(dotenv.parse(line)).length > 0 ||
    longValues.some((value) => value.includes(line.replace(/["'`]\s*(#.*)?$/, "")));
  const unread = text.split("\n").flatMap((line, index) => (isRead(line.trim()) ? [] : [index + 1]));
  return { values, unread };
}

/** Sets the variables of ./.env that are not set yet. A warning never quotes a line, which may hold a key. */
export async function loadDotEnv(): Promise<void> {
  if (!statSync(".env", { throwIfNoEntry: false })?.isFile()) return;
  const { values, unread } = await parseDotEnv(await readTextFile(".env"));
  for (const [name, value] of Object.entries(values)) process.env[name] ??= value;
  if (unread.length > 0) console.error(`.env: skipped what is not NAME=value, on line ${unread.join(", ")}.`);
}
