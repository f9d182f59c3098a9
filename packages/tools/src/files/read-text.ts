import { decodeAs, decodeText } from "@smolact/base";

/** The text of bytes as people save them. Where the encoding had to be guessed, `note` says so. */
export async function readText(
  bytes: Uint8Array,
  encoding?: string,
): Promise<{ text: string; note?: string }> {
  if (encoding) {
    try {
      return { text: decodeAs(bytes, encoding) };
    } catch {
      throw new RangeError(`"${encoding}" is not a known encoding. Try one like windows-1250 or shift_jis.`);
    }
  }
  const { text, guessed } = decodeText(bytes);
  if (text.slice(0, 8000).split("\0").length > 3) throw new TypeError("This is a binary file, not text.");
  if (!guessed) return { text };
  const lossy = new TextDecoder().decode(bytes);
  const bad = lossy.match(/\ufffd/g)?.length ?? 0;
  if ((lossy.match(/[\xa0-\u{10ffff}]/gu)?.length ?? 0) - bad > bad * 3)
    return { text: lossy, note: `${bad} damaged bytes of this UTF-8 file were read as \ufffd.` };
  const name = await guessCodePage(bytes, text);
  const note = `The file is not Unicode, and was read as ${name}. If letters look wrong, pass its encoding.`;
  return { text: decodeAs(bytes, name), note };
}

/** Data that was pasted from a chat, without the code fence around it. */
export function withoutFence(text: string): string {
  return text.startsWith("```") ? text.trimEnd().replace(/^```\w*|```$/g, "") : text;
}

/** Statistics go wrong on a few Western accents, so they are asked only when the Western reading looks wrong. */
async function guessCodePage(bytes: Uint8Array, western: string): Promise<string> {
  const sample = western.slice(0, 100_000);
  const count = (pattern: RegExp): number => sample.match(pattern)?.length ?? 0;
  const otherScript = count(/\P{ASCII}(?=\P{ASCII})/gu) > count(/\P{ASCII}/gu) * 0.45;
  if (!otherScript)
    return count(/\p{L}[³¹¿¥£¯¾¼\x8d\x8f\x9d]\p{L}|[£¯\x8f][óo]\p{L}/gu) > 0
      ? "windows-1250"
      : "windows-1252";
  const { analyse } = await import("chardet");
  const words = Buffer.from(
    Buffer.from(bytes.subarray(0, 100_000))
      .toString("latin1")
      .match(/\S*[\x80-\xff]\S*/g)
      ?.join(" ")
      .replace(/[\d,;"]+/g, " ") ?? "",
    "latin1",
  );
  const known = /^(windows-125[1356]|Shift_JIS|GB18030|Big5|EUC-(JP|KR)|KOI8-R|ISO-8859-7)$/;
  return (
    analyse(words)
      .find(({ name }) => known.test(name))
      ?.name.toLowerCase() ?? "windows-1252"
  );
}
