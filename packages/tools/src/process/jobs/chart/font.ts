/// <reference path="./woff2.d.ts" />
import base64 from "./font.woff2";
import BY_WIDTH from "./font-widths.json" with { type: "json" };

// scripts/build/chart-font.py makes both files.

/** The one font that a PNG is lettered with. */
export const FONT_NAME = "DejaVu Sans";

const WIDTHS = new Map(
  Object.entries(BY_WIDTH).flatMap(([percent, characters]) =>
    [...characters].map((character) => [character, Number(percent) / 100] as const),
  ),
);

/** The font's file. */
export const fontBytes = (): Uint8Array => Buffer.from(base64, "base64");

/** The width of a line in pixels. With no canvas, Vega would only guess, and cut labels that fit. */
export function widthOf(text: string, fontSize: number): number {
  return [...text].reduce((sum, character) => sum + (WIDTHS.get(character) ?? 1), 0) * fontSize;
}

/** The characters of a text that the font cannot draw. */
export function missingFrom(text: string): string[] {
  return [...new Set(text)].filter((character) => !WIDTHS.has(character) && /\S/.test(character));
}
