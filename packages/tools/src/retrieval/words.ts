import { stemmer } from "stemmer";

/** Scripts with no spaces are indexed by pairs of characters. */
const WORD = /(?=([\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]{1,2})).|[\p{L}\p{N}]+/gu;
const NAME = /[\p{Lu}\p{Ll}\p{N}_]+/gu;
/** Where the parts of maxSteps, HTTPServer and max_steps meet. */
const JOINT = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})|_+/u;

/** A name of several parts is found as a whole and by each part. */
function withParts(name: string): string {
  const parts = name.split(JOINT).filter(Boolean);
  return parts.length > 1 ? `${parts.join("")} ${parts.join(" ")}` : name;
}

/** The terms by which a text is searched: stems, with no case and no accents. */
export function words(text: string): string[] {
  const plain = text
    .normalize("NFKD")
    .replace(/[\u0300-\u036f]/g, "")
    .normalize()
    .replace(NAME, withParts)
    // By way of capitals, ß meets ss and ı meets i.
    .toUpperCase()
    .toLowerCase();
  return Array.from(plain.matchAll(WORD), ([word, pair]) => pair ?? stemmer(word));
}
