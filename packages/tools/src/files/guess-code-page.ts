// Reads a file's words in each code page, and takes the reading that is most like a language. Detectors that count
// n-grams need more text than a small table has, and know no Baltic, DOS or Mac code page.
import { decodeCodePage } from "./code-pages";
import { CODE_PAGES, type CodePage, type Language } from "./languages";

/** The likeliest code page, and one that is almost as likely, with a word in which the two differ. */
export interface Guess {
  name: string;
  rival?: { name: string; ours: string; theirs: string };
}

const SAMPLE_BYTES = 2000;
const CLOSE = 4;
const ASCII_COST = 2.5;
const LETTER = /[\p{L}\p{M}]/u;
const LATIN = /\p{Script=Latin}/u;
const VOWEL = /^[aeiouyæøœı]/i;

/** The different words that have a byte outside ASCII, a line each. No byte below 0x30 is half of a character. */
function sampleOf(bytes: Uint8Array): Buffer {
  const text = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  const start = Math.max(text.search(/[\x80-\xff]/) - 40, 0);
  const words = text.slice(start, start + 1_000_000).split(/[^0-:<-\xff]+/);
  const marked = new Set(words.filter((word) => /[\x80-\xff]/.test(word)));
  return Buffer.from([...marked].join("\n").slice(0, SAMPLE_BYTES), "latin1");
}

function symbolCost(before: string, symbol: string, after: string): number {
  const follows = LETTER.test(before);
  const leads = LETTER.test(after);
  if (/[’\xa0、。，・（）：\u3000]/.test(symbol)) return 6;
  if (/[–—´…·]/.test(symbol)) return follows && leads ? 10 : leads || follows ? 8 : 6;
  if (/[«„“‘¿¡]/.test(symbol)) return follows ? 13 : 6;
  if (/[»”®™²³ºª]/.test(symbol)) return leads ? 13 : 6;
  if (/[°µ]/.test(symbol)) return follows && leads ? 12 : 6;
  if (/[€£¥§©±½¼¾×•№\uff01-\uff5e\u3000-\u301f]/.test(symbol)) return follows || leads ? 11 : 5;
  return /\p{C}|\ufffd/u.test(symbol) ? 25 : 14;
}

const isLetter = (character: string): boolean => LETTER.test(character) && !/[ºªµˆˇƒ]/.test(character);
const isUpper = (character: string): boolean => character !== character.toLowerCase();
const isLower = (character: string): boolean => character !== character.toUpperCase();
const isVowel = (character: string): boolean => VOWEL.test(character.normalize("NFD"));

/** What a letter's neighbours say against it, in any language. */
function placeCost(before: string, letter: string, after: string): number {
  const neighbours = [before, after].filter(isLetter);
  let cost = 0;
  if (isUpper(letter)) cost += isLower(before) ? 7 : isUpper(before) ? (isLower(after) ? 5 : 0.5) : 1.5;
  if (isLower(letter) && /[A-Z]/.test(after)) cost += 6;
  if (/[ςםןךףץة]/.test(letter) && isLetter(after)) cost += 6;
  if (/[ьыъňťďńņ\p{M}]/iu.test(letter) && !isLetter(before)) cost += 4;
  if (neighbours.length === 0) cost += isVowel(letter) ? 0.5 : LATIN.test(letter) ? 5 : 2;
  for (const other of neighbours) {
    if (LATIN.test(other) !== LATIN.test(letter)) cost += /\p{Script=Han}|[ぁ-ー가-힣]/u.test(letter) ? 3 : 6;
    // Vowels and consonants tend to take turns.
    else if (LATIN.test(letter) && isVowel(other) === isVowel(letter)) cost += 0.9;
  }
  return cost;
}

const everydayByPage = new Map<string, Set<string>>();

function everydayOf({ name, everyday }: CodePage): Set<string> | undefined {
  if (everyday && !everydayByPage.has(name)) {
    const firstTrail = /big5|shift_jis/.test(name) ? 0x40 : 0xa1;
    const bytes: number[] = [];
    for (let pair = everyday[0]; pair <= everyday[1]; pair++)
      if (pair % 256 >= firstTrail && pair % 256 < 0xff) bytes.push(pair >> 8, pair % 256, 0x0a);
    everydayByPage.set(name, new Set(decodeCodePage(Uint8Array.from(bytes), name)));
  }
  return everydayByPage.get(name);
}

function letterCost(letter: string, { letters, first, step }: Language, page: CodePage): number {
  const place = letters.indexOf(letter === "İ" ? letter : letter.toLowerCase());
  if (place >= 0) return first + place * step;
  const everyday = everydayOf(page);
  // Western lists have names from all over.
  if (!everyday) return page.name === "windows-1252" ? 9 : 11;
  if (/shift_jis|euc-jp/.test(page.name)) {
    if (/[ぁ-ー]/.test(letter)) return 5.8;
    // Narrow katakana take one byte.
    if (/[ｦ-ﾟ]/.test(letter)) return 5.2;
  }
  return everyday.has(letter) ? Math.log(everyday.size) + 0.3 : 13;
}

function costOf(text: string, page: CodePage): number {
  const counts = new Map<string, number>();
  let cost = page.cost;
  for (let at = 0; at < text.length; at++) {
    const [before, character, after] = [text.charAt(at - 1), text.charAt(at), text.charAt(at + 1)];
    if (character < "\x80") cost += ASCII_COST;
    else if (!isLetter(character)) cost += symbolCost(before, character, after);
    else {
      cost += placeCost(before, character, after);
      counts.set(character, (counts.get(character) ?? 0) + 1);
    }
  }
  const byLanguage = page.languages.map((language) =>
    [...counts].reduce((sum, [letter, count]) => sum + count * letterCost(letter, language, page), 0),
  );
  return cost + Math.min(...byLanguage);
}

/** The code page of bytes that are not Unicode. */
export function guessCodePage(bytes: Uint8Array): Guess {
  const sample = sampleOf(bytes);
  const readings = CODE_PAGES.map((page) => {
    const text = decodeCodePage(sample, page.name);
    return { name: page.name, text, cost: costOf(text, page) };
  }).sort((a, b) => a.cost - b.cost);
  const best = readings[0] as (typeof readings)[number];
  const rival = readings.find(({ text, cost }) => text !== best.text && cost - best.cost < CLOSE);
  if (!rival) return { name: best.name };
  const [ours, theirs] = [best.text.split("\n"), rival.text.split("\n")];
  const at = ours.findIndex((word, index) => word !== theirs[index]);
  return {
    name: best.name,
    rival: { name: rival.name, ours: ours[at]?.slice(0, 30) ?? "", theirs: theirs[at]?.slice(0, 30) ?? "" },
  };
}
