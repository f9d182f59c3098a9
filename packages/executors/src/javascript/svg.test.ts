import fc from "fast-check";
import { expect, it } from "vitest";
import { imageOf } from "./image";
import { standaloneSvg } from "./svg";

const leaf = fc.constantFrom(
  "a > b",
  "&lt;&#x41;",
  "<!-- <g> & -->",
  "<![CDATA[<&]]>",
  `<path d='"' id = "/>"/>`,
);
const { content } = fc.letrec((tie) => ({
  content: fc
    .array(fc.oneof({ maxDepth: 3 }, leaf, tie("group")), { maxLength: 3 })
    .map((all) => all.join("")),
  group: tie("content").map((inner) => `<g\n>${inner}</g >`),
}));
const svg = content.map((inner) => `<svg xmlns="http://www.w3.org/2000/svg">${inner}</svg>`);

it("leaves a well-formed SVG as it is, and refuses it when it is cut short", () => {
  const property = fc.property(svg, fc.nat(), (text, cut) => {
    expect(standaloneSvg(text)).toBe(text);
    expect(() => standaloneSvg(text.slice(0, 1 + (cut % (text.length - 1))))).toThrow("not well-formed");
  });
  fc.assert(property, { seed: 1 });
});

it("refuses an image of more than 20 MB", () => {
  expect(() => imageOf(new Uint8Array(20_000_001))).toThrow("may have 20000000 bytes");
});

const XMLNS = 'xmlns="http://www.w3.org/2000/svg"';

it("declares the prefix xlink where it is used, and no namespace twice", () => {
  const linked = `<svg ${XMLNS} xmlns:xlink="http://www.w3.org/1999/xlink"><use xlink:href="#a"/></svg>`;
  expect(standaloneSvg('<svg><use xlink:href="#a"/></svg>')).toBe(linked);
  for (const text of [linked, `<svg aria-label="a > b" ${XMLNS} xml:space="preserve"/>`])
    expect(standaloneSvg(text)).toBe(text);
});

it.each([
  ['<svg><rect fill="red" x="1" fill="blue"/></svg>', "<rect> has the attribute fill twice"],
  ['<svg><g inkscape:label="a"/></svg>', "declare the prefix inkscape"],
  ["<svg></svg>\nThat is the chart.", '"That is the chart." comes after the end'],
  ["<svg/><svg/>", '"<svg/>" comes after the end'],
])("refuses %j, which no viewer draws", (text, message) => {
  expect(() => standaloneSvg(text)).toThrow(message);
});

it.each(["<!--", "<?", "<![CDATA[", "<!DOCTYPE["])("refuses a million unclosed %s", (start) => {
  expect(() => imageOf(`<svg>${start.repeat(1e6)}`)).toThrow("is no tag");
});
