import { decodeText } from "@smolact/base";
import { decodeCodePage } from "./code-pages";
import { guessCodePage } from "./guess-code-page";

const SAMPLE = 8000;

/** Packed or encrypted bytes may have hardly a zero, but one in twelve is a control code that no text uses. */
function isNoise(bytes: Uint8Array): boolean {
  const sample = bytes.subarray(0, SAMPLE);
  const controls = sample.filter((byte) => byte < 9 || (byte > 13 && byte < 26));
  // A table may be parted by one or two such codes.
  return new Set(controls).size > 3 && controls.length * 30 > sample.length;
}

/** The text of bytes as people save them. Where the encoding had to be guessed, `note` says so. */
export async function readText(
  bytes: Uint8Array,
  encoding?: string,
): Promise<{ text: string; note?: string }> {
  if (encoding) {
    try {
      return { text: decodeCodePage(bytes, encoding) };
    } catch {
      throw new RangeError(`"${encoding}" is not a known encoding. Try one like windows-1250 or shift_jis.`);
    }
  }
  const { text, guessed } = decodeText(bytes);
  if (text.slice(0, SAMPLE).split("\0").length > 3 || (guessed && isNoise(bytes)))
    throw new TypeError("This is a binary file, not text.");
  if (!guessed) return { text };
  const lossy = new TextDecoder().decode(bytes);
  const bad = lossy.match(/\ufffd/g)?.length ?? 0;
  if ((lossy.match(/[\xa0-\u{10ffff}]/gu)?.length ?? 0) - bad > bad * 3)
    return { text: lossy, note: `${bad} damaged bytes of this UTF-8 file were read as \ufffd.` };
  const { name, rival } = guessCodePage(bytes);
  const doubt = rival
    ? ` It may also be ${rival.name}, in which ${JSON.stringify(rival.ours)} is ${JSON.stringify(rival.theirs)}.`
    : "";
  const note = `The file is not Unicode, and was read as ${name}.${doubt} If letters look wrong, pass its encoding.`;
  return { text: decodeCodePage(bytes, name), note };
}

/** Data that was pasted from a chat, without the code fence around it. */
export function withoutFence(text: string): string {
  return text.startsWith("```") ? text.trimEnd().replace(/^```\w*|```$/g, "") : text;
}
