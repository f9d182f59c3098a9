/** Windows-1252 from 0x80 to 0x9f. Some versions of Node decode that label as Latin-1, which lacks these. */
const WINDOWS_1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

function unicodeOf(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // With no mark, UTF-16 shows in the zeros beside its ASCII characters.
  const start = bytes.subarray(0, 2000);
  const zeros = (parity: number): number =>
    start.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  if (zeros(1) > start.length / 8 && zeros(1) > zeros(0) * 4) return "utf-16le";
  if (zeros(0) > start.length / 8 && zeros(0) > zeros(1) * 4) return "utf-16be";
  return undefined;
}

/** Text in a named encoding. */
export function decodeAs(bytes: Uint8Array, label: string): string {
  const decoder = new TextDecoder(label);
  const text = decoder.decode(bytes);
  return decoder.encoding === "windows-1252"
    ? text.replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252[c.charCodeAt(0) - 0x80] as string)
    : text;
}

/** The text of a file as people save it: UTF-8 or UTF-16, with a mark or without. Other bytes are `guessed` to be Windows-1252. */
export function decodeText(bytes: Uint8Array): { text: string; encoding: string; guessed: boolean } {
  const encoding = unicodeOf(bytes) ?? "utf-8";
  try {
    return {
      text: new TextDecoder(encoding, { fatal: encoding === "utf-8" }).decode(bytes),
      encoding,
      guessed: false,
    };
  } catch {
    return { text: decodeAs(bytes, "windows-1252"), encoding: "windows-1252", guessed: true };
  }
}
