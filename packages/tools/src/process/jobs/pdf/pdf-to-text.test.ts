import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { isolated } from "../../isolated";

const fixture = (name) => readFileSync(new URL(`fixtures/${name}.pdf`, import.meta.url));
const textOf = async (bytes) => (await isolated("pdfToText", [bytes])).text;
const read = (name) => textOf(fixture(name));
const stream = (data, entries = "") =>
  `<</Length ${data.length}${entries}>>stream\n${data.toString("latin1")}\nendstream`;

/** A PDF whose pages all have the same content. Object 4 is `extra`. */
function pdf(content, { pages = 1, font = "", extra = "null" } = {}) {
  const kids = Array.from({ length: pages }, (_, at) => `${at + 5} 0 R`);
  const resources = `<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica${font}>>>>>>`;
  const objects = [
    "<</Type/Catalog/Pages 2 0 R>>",
    `<</Type/Pages/Kids[${kids.join(" ")}]/Count ${pages}/MediaBox[0 0 300 300]/Resources${resources}>>`,
    content,
    extra,
    ...kids.map(() => "<</Type/Page/Parent 2 0 R/Contents 3 0 R>>"),
  ];
  const body = objects.map((object, at) => `${at + 1} 0 obj\n${object}\nendobj\n`).join("");
  return Buffer.from(`%PDF-1.4\n${body}trailer<</Root 1 0 R>>`, "latin1");
}

describe("tables in a PDF", () => {
  it.each(["statement-chromium", "rotated-reportlab", "typewriter-reportlab"])(
    "tells a debit from a credit in %s",
    async (name) => {
      const text = await read(name);
      expect(text).toContain("|Debit|Credit|Balance|\n|-|-|-|-|-|\n");
      expect(text).toContain("|02/01/2026|Salary||2,900.00|3,100.00|\n|03/01/2026|Rent|900.00||2,200.00|");
      expect(text).toMatch(/^\|05\/01\/2026\|Refund( of .* two years)?\|\|5.00\|2,205.00\|$/m);
    },
  );

  it("repeats the headings on the next page, and keeps a column that is empty there", async () => {
    const text = await read("statement-calc");
    expect(text).toContain("Item 3||21|K3|");
    expect(text).toContain("Page 2\n\n|Day Details|Debit|Credit|Code|\n|-|-|-|-|\n|53 Item 53|583||K53|");
  });

  it("reads justified prose a column at a time, around a table in one column", async () => {
    const prose = (colour) =>
      [1, 2, 3, 4, 5].map(
        (n) => `The ${colour} ferry number ${n} leaves the harbour early and returns before dark.`,
      );
    const table = ["|Boat|Route|Out|Back|", "|-|-|-|-|", "|Gull|North|12||", "|Tern|South||7|"];
    const parts = [
      "Ferries",
      prose("red"),
      table,
      ["green", "blue", "white"].map(prose),
      "It carries 10^3 cars.",
    ];
    expect((await read("columns-chromium")).replace(/\n+/g, " ")).toBe(parts.flat(2).join(" "));
  });
});

describe("forms in a PDF", () => {
  it("puts each value by its label", async () => {
    expect((await read("form-reportlab")).split("\n")).toEqual([
      "First name [Ann] Last name [Lee]",
      "Class: [ ] First [x] Second",
      "Port: [Bergen]",
      "Adults [2] Children [3]",
      "Booking code: [QX7]",
    ]);
  });

  it("tells ticked boxes from empty ones, and says so where the file contradicts itself", async () => {
    expect(await read("form-writer")).toBe(
      "Application\nName: [Zoë Marsh]\nTown: [Oslo]\n[x] Member\n[ ] Student\n[unclear whether ticked] Driver",
    );
  });
});

describe("the text of a PDF", () => {
  it("reads Chinese, Japanese and Korean in fonts that are not embedded", async () => {
    expect(await read("cjk-mupdf")).toMatch(/合计.4500.元.*總計.4500.圓.*합계.4500.원.*合計は.4500\W+円/s);
    expect(await read("cjk-pypdf")).toBe("請求書の合計\n\n发票总额\n\n縦書きの文");
  });

  it.each([
    ["statement-chromium", "\uFEFF\r\n"],
    ["form-writer", "<b>Warning</b>: headers already sent\n".repeat(200)],
  ])("reads %s the same with bytes before its header", async (name, bytes) => {
    expect(await textOf(Buffer.concat([Buffer.from(bytes), fixture(name)]))).toBe(await read(name));
  });

  it("says that a scan has no text", async () => {
    await expect(read("scan-pillow")).rejects.toThrow("The PDF has no text. It may be a scan.");
  });

  it("names the pages that are scans, stamped or not, and no blank one", async () => {
    expect((await read("part-scan-mupdf")).split(/\n+/)).toEqual([
      "Cover letter",
      "[Page 2 has no text. It may be a scan or a drawing.]",
      "[Page 4 is mostly a picture, which was not read. It may be a scan.]",
      "Scanned at the front desk",
    ]);
  });

  it("says that a font has no Unicode mapping, and gives no control characters", async () => {
    expect(await read("unmapped-fpdf2")).toMatch(
      /^\[Page 1 has text in a font with no Unicode mapping.*\]\n\uFFFD+$/,
    );
  });

  it("says that text is missing where a font cannot be loaded", async () => {
    const bytes = Buffer.from(
      fixture("cjk-pypdf").toString("latin1").replace("/GBK-EUC-H", "/ABC-EUC-H"),
      "latin1",
    );
    expect(await textOf(bytes)).toContain("請求書の合計\n\n[Page 2 has a font that cannot be loaded");
  });

  it("says that a font loses its decimal points", async () => {
    const extra = stream(
      "begincmap 1 begincodespacerange <00> <FF> endcodespacerange 1 beginbfchar <2E> <0020002E> endbfchar endcmap",
    );
    const bytes = pdf(stream("BT /F 9 Tf 9 9 Td (467.9) Tj ET"), { font: "/ToUnicode 4 0 R", extra });
    expect(await textOf(bytes)).toMatch(/^\[Page 1 has a font whose decimal points are lost.*\]\n467 9$/);
  });

  it("asks for a copy with no password, unless the password only restricts editing", async () => {
    await expect(read("password-mupdf")).rejects.toThrow("The PDF needs a password.");
    expect(await read("restricted-mupdf")).toBe("The ferry leaves at nine.");
  });
});

describe("the limits on a PDF", () => {
  it("refuses too many pages", async () => {
    await expect(textOf(pdf(stream(""), { pages: 2001 }))).rejects.toThrow("2001 pages. The limit is 2000.");
  });

  it.each([
    ["/FlateDecode", () => Buffer.alloc(65 * 2 ** 20, " ")],
    ["[/FlateDecode/RunLengthDecode]", () => Buffer.alloc(2 ** 25, Buffer.from([129, 32]))],
  ])("refuses a small stream that unpacks to too much by %s", async (filter, data) => {
    const bytes = pdf(stream(deflateSync(data()), `/Filter${filter}`));
    await expect(textOf(bytes)).rejects.toThrow("unpacks to more than the limit of 64 MB");
  });

  it("refuses streams that are too much together", async () => {
    const content = stream(
      deflateSync(Buffer.alloc(2 ** 18 + 2, Buffer.from([129, 32]))),
      "/Filter[/FlateDecode/RunLengthDecode]",
    );
    await expect(textOf(pdf(content, { pages: 40 }))).rejects.toThrow("more than the limit of 512 MB");
  });
});
