// Finds what a page shows that its text does not hold.
import { type Item, isVisible, type Page } from "./items";

/** A scan can carry this many characters of real text, such as a stamp, a header or a page number. */
const STAMP_LENGTH = 300;
/** What PDF.js gives for a glyph whose character it does not know. */
const UNMAPPED = /(?!\s)[\p{Cc}\p{Co}\uFFFD]/gu;

/** What is used of a font, to which PDF.js gives no type. */
interface Font {
  composite?: boolean;
  /** Ours, so that a large map is searched once. */
  losesPoints?: boolean;
  /** With no map, this is a range of codes that stand for themselves. */
  toUnicode?: { firstChar?: number; _map?: string[] };
}

/** What a page draws besides its text. */
interface Drawing {
  /** The share of the page that pictures cover. */
  pictures: number;
  hasShapes: boolean;
  /** PDF.js drops all the text of a font that it cannot load. */
  hasBrokenFont: boolean;
}

/** A font of a page whose drawing has been read, or the reason why it could not be loaded. */
function loadedFont(page: Page, name: string): Font | string | undefined {
  return page.commonObjs.has(name) ? page.commonObjs.get(name) : undefined;
}

async function readDrawing(page: Page): Promise<Drawing> {
  const { getResolvedPDFJS } = await import("unpdf");
  const { OPS, AnnotationMode } = await getResolvedPDFJS();
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode: AnnotationMode.DISABLE });
  const { width, height } = page.getViewport({ scale: 1 });
  const saved: number[] = [];
  let area = 1 / (width * height);
  let pictures = 0;
  for (const [at, operator] of fnArray.entries()) {
    if (operator === OPS.save || operator === OPS.paintFormXObjectBegin) saved.push(area);
    if (operator === OPS.restore || operator === OPS.paintFormXObjectEnd) area = saved.pop() ?? area;
    if (operator !== OPS.transform && operator !== OPS.paintFormXObjectBegin) continue;
    const [a, b, c, d] = (operator === OPS.transform ? argsArray[at] : argsArray[at][0]) ?? [1, 0, 0, 1];
    area *= Math.abs(a * d - b * c);
    // Pictures are not decoded, so are not in the list. Each fills a unit square, which shows in how that is scaled.
    if (area > 0.001) pictures += area;
  }
  const fonts: string[] = argsArray.filter((_, at) => fnArray[at] === OPS.setFont).map(([name]) => name);
  return {
    pictures,
    hasBrokenFont: fonts.some((name) => typeof loadedFont(page, name) === "string"),
    hasShapes: fnArray.includes(OPS.constructPath),
  };
}

/** The text that a page sets in each of its fonts. */
function textByFont(items: Item[]): Map<string, string> {
  const texts = new Map<string, string>();
  for (const { font, text } of items.filter(isVisible)) {
    if (font) texts.set(font, (texts.get(font) ?? "") + text);
  }
  return texts;
}

function isUnmapped([font, text]: [Font, string]): boolean {
  if (font.composite && font.toUnicode?.firstChar !== undefined) return true;
  const unmapped = text.match(UNMAPPED) ?? [];
  // A font of bullets or large brackets has a few such glyphs, and no words are lost with them.
  return new Set(unmapped).size >= 5 && unmapped.length > text.length * 0.2;
}

/** Some fonts map their full stop to a space and a full stop, which PDF.js takes for a space alone. */
function losesPoints([font, text]: [Font, string]): boolean {
  if (!/\d/.test(text)) return false;
  // The map is sparse, and with codes of four bytes it is billions long.
  font.losesPoints ??= Object.values(font.toUnicode?._map ?? []).some((mapped) => /^\s+[.,]/.test(mapped));
  return font.losesPoints;
}

function fontDoubt(page: Page, texts: Map<string, string>): string | undefined {
  const uses = [...texts].map(([name, text]): [Font, string] => {
    const font = loadedFont(page, name);
    return [typeof font === "object" ? font : {}, text];
  });
  if (uses.some(isUnmapped)) {
    return "has text in a font with no Unicode mapping. That text may be wrong or unreadable, and needs OCR.";
  }
  if (uses.some(losesPoints))
    return "has a font whose decimal points are lost. A space in a number may be one.";
  return undefined;
}

/** Why a page's text may not be all that it says, as the rest of a sentence that starts with "Page 1". */
export async function findDoubt(page: Page, items: Item[]): Promise<string | undefined> {
  const texts = textByFont(items);
  const length = items.reduce((sum, item) => sum + item.text.trim().length, 0);
  // Reading the drawing costs as much as reading the text, but PDF.js hands over a font in no other way.
  const knowsFonts = [...texts.keys()].every((name) => page.commonObjs.has(name));
  if (knowsFonts && length > STAMP_LENGTH) return fontDoubt(page, texts);

  const { pictures, hasShapes, hasBrokenFont } = await readDrawing(page);
  if (hasBrokenFont) return "has a font that cannot be loaded, so some of its text may be missing.";
  if (length === 0) {
    return pictures > 0 || hasShapes ? "has no text. It may be a scan or a drawing." : undefined;
  }
  if (length <= STAMP_LENGTH && pictures > 0.4)
    return "is mostly a picture, which was not read. It may be a scan.";
  return fontDoubt(page, texts);
}
