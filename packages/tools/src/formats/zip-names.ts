// The names in a zip, which older programs write in the code page of their machine without saying which.

import { isUtf8 } from "node:buffer";
import type { Entry } from "yauzl";

const UTF8_FLAG = 0x800;
const UNICODE_NAME_FIELD = 0x7075;

/** Names are too short for statistics. A code page is taken if all that it reads, beside ASCII, is like its language. */
const CODE_PAGES: [label: string, word: RegExp, bytes?: RegExp][] = [
  // Katakana in Shift JIS would read as a capital before each Latin letter.
  ["ibm866", /^(?:[А-ЯЁ№]+|[А-ЯЁ№]?[а-яё](?:[А-ЯЁ]?[а-яё])*)$/, /^(?![\s\S]*(?:[\x81-\x83][@-~]){2})/],
  ["euc-kr", /^[가-힣]+$/, /^(?:[^\x80-\xff]|[\xb0-\xc8][\xa1-\xfe])*$/],
  ["gbk", /^[\p{sc=Han}\p{P}]+$/u, /^(?:[^\x80-\xff]|[\xa1-\xf7][\xa1-\xfe])*$/],
  ["shift_jis", /^[\p{sc=Han}\u3000-\u30ff\uff01-\uff5e]+$/u],
  ["big5", /^[\p{sc=Han}\p{P}]+$/u],
];

function isLegacy(entry: Entry): boolean {
  const isMarked =
    (entry.generalPurposeBitFlag & UTF8_FLAG) !== 0 ||
    entry.extraFields.some(({ id }) => id === UNICODE_NAME_FIELD);
  return !isMarked && !isUtf8(entry.fileNameRaw);
}

/** Nothing means code page 437, which the format prescribes. */
function guessCodePage(names: Buffer[]): string | undefined {
  const sample = Buffer.concat(names.slice(0, 200).flatMap((name) => [name, Buffer.from("/")]));
  const raw = sample.toString("latin1");
  // Western names have an accent here and there among plain letters.
  if (!/[\x80-\xff]{3}|(?<![a-z])[\x80-\xff]{2}(?![a-z])|(?:[\x81-\x83][\x40-\xff]){3}/i.test(raw))
    return undefined;
  return CODE_PAGES.find(([label, word, bytes]) => {
    const words = new TextDecoder(label).decode(sample).match(/\P{ASCII}+/gu) ?? [];
    return (bytes?.test(raw) ?? true) && words.every((each) => word.test(each));
  })?.[0];
}

/** A name with no drive, root, `..` or control character. It is only ever a key, and is made harmless all the same. */
export function cleanName(name: string): string {
  return name
    .normalize("NFC")
    .replace(/\p{Cc}/gu, "_")
    .replace(/^[a-z]:(?=[/\\])/i, "")
    .split(/[/\\]/)
    .filter((part) => !["", ".", ".."].includes(part))
    .join("/");
}

/** The name of each entry as it was written. A note says so if the code page had to be guessed. */
export async function decodeNames(entries: Entry[], notes: string[]): Promise<string[]> {
  const { getFileNameLowLevel } = (await import("yauzl")).default;
  const legacy = new Set(entries.filter(isLegacy));
  const codePage = guessCodePage([...legacy].map((entry) => entry.fileNameRaw));
  if (legacy.size > 0)
    notes.push(`The names in the zip are not Unicode, and were read as ${codePage ?? "cp437"}.`);
  return entries.map((entry) => {
    if (codePage && legacy.has(entry)) return new TextDecoder(codePage).decode(entry.fileNameRaw);
    // macOS and Linux write UTF-8 without marking it.
    const flags = isUtf8(entry.fileNameRaw) ? UTF8_FLAG : entry.generalPurposeBitFlag;
    return getFileNameLowLevel(flags, entry.fileNameRaw, entry.extraFields, true);
  });
}
