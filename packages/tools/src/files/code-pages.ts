// Decodes the code pages that TextDecoder knows, and those of DOS, the Mac and Korean Windows that it lacks.
import { decodeAs } from "@smolact/base";

/** The characters of the bytes from 0x80 up. */
const UPPER_HALVES = new Map([
  [
    "cp437",
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\xa0",
  ],
  [
    "cp850",
    "ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜø£Ø×ƒáíóúñÑªº¿®¬½¼¡«»░▒▓│┤ÁÂÀ©╣║╗╝¢¥┐└┴┬├─┼ãÃ╚╔╩╦╠═╬¤ðÐÊËÈıÍÎÏ┘┌█▄¦Ì▀ÓßÔÒõÕµþÞÚÛÙýÝ¯´\xad±‗¾¶§÷¸°¨·¹³²■\xa0",
  ],
  [
    "cp852",
    "ÇüéâäůćçłëŐőîŹÄĆÉĹĺôöĽľŚśÖÜŤťŁ×čáíóúĄąŽžĘę¬źČş«»░▒▓│┤ÁÂĚŞ╣║╗╝Żż┐└┴┬├─┼Ăă╚╔╩╦╠═╬¤đĐĎËďŇÍÎě┘┌█▄ŢŮ▀ÓßÔŃńňŠšŔÚŕŰýÝţ´\xad˝˛ˇ˘§÷¸°¨˙űŘř■\xa0",
  ],
  [
    "x-mac-ce",
    "ÄĀāÉĄÖÜáąČäčĆćéŹźĎíďĒēĖóėôöõúĚěü†°Ę£§•¶ß®©™ę¨≠ģĮįĪ≤≥īĶ∂∑łĻļĽľĹĺŅņŃ¬√ńŇ∆«»…\xa0ňŐÕőŌ–—“”‘’÷◊ōŔŕŘ‹›řŖŗŠ‚„šŚśÁŤťÍŽžŪÓÔūŮÚůŰűŲųÝýķŻŁżĢˇ",
  ],
]);

/** Names that Python and Windows use. */
const ALIASES: [RegExp, string][] = [
  [/^(?:cp|ibm|dos)-?(437|85[02]|866)$/, "cp$1"],
  [/^(cp|ms|windows-)932$/, "shift_jis"],
  [/^(cp|ms|windows-)936$/, "gbk"],
  [/^((cp|ms|windows-)949|uhc|euc-kr|ks_c_5601-1987)$/, "cp949"],
  [/^(cp|ms|windows-)950$/, "big5"],
  [/^cp874$/, "windows-874"],
  [/^mac[-_]?roman$/, "macintosh"],
  [/^mac[-_]?cyrillic$/, "x-mac-cyrillic"],
  [/^mac[-_]?(ce|latin2|centraleurope)$/, "x-mac-ce"],
];
const CTRL_Z = 0x1a;

const latin1 = (bytes: Uint8Array): string =>
  Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");

function* pairs(firstLead: number, lastLead: number, firstTrail: number): Generator<string> {
  for (let lead = firstLead; lead <= lastLead; lead++)
    for (let trail = firstTrail; trail <= 0xfe; trail++) yield String.fromCharCode(lead, trail);
}

let korean: Map<string, string> | undefined;

/** Windows gives the syllables that EUC-KR lacks the free pairs of bytes, in the order of Unicode. */
function koreanPairs(): Map<string, string> {
  const decoder = new TextDecoder("euc-kr");
  const table = new Map<string, string>();
  for (const pair of pairs(0xa1, 0xfe, 0xa1)) table.set(pair, decoder.decode(Buffer.from(pair, "latin1")));
  const known = new Set(table.values());
  const free = [...pairs(0x81, 0xc6, 0x41)].filter(
    (pair) => !table.has(pair) && /[A-Za-z\x81-\xfe]$/.test(pair),
  );
  let next = 0;
  for (let code = 0xac00; code <= 0xd7a3; code++) {
    const syllable = String.fromCharCode(code);
    if (!known.has(syllable)) table.set(free[next++] as string, syllable);
  }
  return table;
}

/** The text of bytes in a named encoding. Throws a RangeError for an unknown name. */
export function decodeCodePage(bytes: Uint8Array, label: string): string {
  const name = ALIASES.reduce(
    (each, [alias, usual]) => each.replace(alias, usual),
    label.trim().toLowerCase(),
  );
  const half = UPPER_HALVES.get(name);
  if (half) return latin1(bytes).replace(/[\x80-\xff]/g, (byte) => half.charAt(byte.charCodeAt(0) - 0x80));
  if (name === "cp949") {
    korean ??= koreanPairs();
    return latin1(bytes).replace(/[\x80-\xff][A-Za-z\x81-\xfe]?/g, (pair) => korean?.get(pair) ?? "\ufffd");
  }
  // Node reads the mark that ends a DOS file as another control character in these two.
  if (/^(cp866|shift_jis)$/.test(name) && bytes.at(-1) === CTRL_Z)
    return `${decodeAs(bytes.subarray(0, -1), name)}\x1a`;
  return decodeAs(bytes, name);
}
