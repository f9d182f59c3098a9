import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fixture, readFile, zipOf } from "../fixtures/documents";
import { docxToMarkdown } from "../process/jobs/office/docx";

const documentOf = (body) => `<w:document><w:body>${body}</w:body></w:document>`;
const run = (text, properties = "") => `<w:r><w:rPr>${properties}</w:rPr><w:t>${text}</w:t></w:r>`;
const paragraph = (text, properties = "") => `<w:p><w:pPr>${properties}</w:pPr>${run(text)}</w:p>`;
const cell = (content, properties = "") => `<w:tc><w:tcPr>${properties}</w:tcPr>${content}</w:tc>`;

async function textOf(body, numbering = "") {
  const parts = {
    "word/document.xml": documentOf(body),
    "word/_rels/document.xml.rels": '<R><Relationship Id="1" Type="x/numbering" Target="n.xml"/></R>',
    "word/n.xml": `<w:numbering>${numbering}</w:numbering>`,
  };
  return (await docxToMarkdown(new Map(Object.entries(parts).map(([name, xml]) => [name, Buffer.from(xml)]))))
    .text;
}

describe("a Word document", () => {
  it("keeps footnotes, raised digits, list numbers and empty cells apart from values", async () => {
    const { content } = await readFile(fixture("pandoc.docx"));
    expect(content.split("\n\n")).toEqual([
      "# Harbour rules",
      "The fee is 12[^1] euros for 10^3^ litres of H~2~O, not ~~40~~. See [the map](https://example.com/map).",
      "3. Moor",
      "4. Pay",
      "  a. by card",
      "  b. in cash",
      "The quay closes at 11. The area is $(1)/(2)r^(2)$.",
      "| Boat | Fee | Paid |\n| --- | --- | --- |\n| Gull |  | 5 |\n| Tern | 7 |  |",
      "[^1]: Set in 2019.",
    ]);
  });

  it("accepts tracked changes, reads a text box once, and keeps merged cells under their headings", async () => {
    const { content, note } = await readFile(fixture("writer.docx"));
    expect(content.split(/\n+/)).toEqual([
      "Pay within 14 days.[^endnote-1][^comment-1]",
      "Zürich",
      "Berth 42",
      "1. Terms",
      "  1.1 Fees",
      "  1.2 Fines",
      "| Place | Place | Debit | Credit |",
      "| --- | --- | --- | --- |",
      "| North | Quay | 12<br>34 |  |",
      "| North | Mill\\|Pond |  | 56 |",
      "[^endnote-1]: Working days.",
      "[^comment-1]: Editor: Too short?",
      "Header: Invoice 2024-117",
    ]);
    expect(note).toMatch(/tracked changes.*hidden text.*merged cell/);
  });

  it.each([
    [
      "a field's result without its code",
      `<w:p><w:r><w:instrText>PAGE 9</w:instrText></w:r>${run("4")}</w:p>`,
      "4",
    ],
    [
      "moved text once",
      `<w:p><w:moveFrom>${run("a")}</w:moveFrom>${run("b")}<w:moveTo>${run("a")}</w:moveTo></w:p>`,
      "ba",
    ],
    ["paragraphs that a deletion joins", paragraph("a ", "<w:rPr><w:del/></w:rPr>") + paragraph("b"), "a b"],
    ["a content control", `<w:sdt><w:sdtContent>${paragraph("a")}</w:sdtContent></w:sdt>`, "a"],
    ["a ticked box", "<w:p><w:r><w:ffData><w:checkBox><w:checked/></w:checkBox></w:ffData></w:r></w:p>", "☒"],
    [
      "a minus of the Symbol font",
      `<w:p><w:r><w:sym w:font="Symbol" w:char="F02D"/></w:r>${run("5")}</w:p>`,
      "−5",
    ],
    [
      "a row that starts late, and no row that is deleted",
      `<w:tbl><w:tr><w:trPr><w:gridBefore w:val="1"/></w:trPr>${cell(paragraph("a"))}</w:tr><w:tr><w:trPr><w:del/></w:trPr>${cell(paragraph("b"))}</w:tr></w:tbl>`,
      "|  | a |\n| --- | --- |",
    ],
    [
      "a table inside a cell",
      `<w:tbl><w:tr>${cell(`<w:tbl><w:tr>${cell(paragraph("1"))}${cell(paragraph("2"))}</w:tr></w:tbl>`)}</w:tr></w:tbl>`,
      "| 1; 2 |\n| --- |",
    ],
  ])("gives %s", async (_, body, text) => {
    expect(await textOf(body)).toBe(text);
  });

  it("counts a list on until it states a new start", async () => {
    const level =
      '<w:lvl w:ilvl="0"><w:start w:val="4"/><w:numFmt w:val="upperRoman"/><w:lvlText w:val="%1)"/></w:lvl>';
    const list = (id, more = "") => `<w:num w:numId="${id}"><w:abstractNumId w:val="0"/>${more}</w:num>`;
    const restart = '<w:lvlOverride w:ilvl="0"><w:startOverride w:val="1"/></w:lvlOverride>';
    const numbering = `<w:abstractNum w:abstractNumId="0">${level}</w:abstractNum>${list(1)}${list(2)}${list(3, restart)}`;
    const items = [1, 2, 3, 3].map((id) => paragraph("x", `<w:numPr><w:numId w:val="${id}"/></w:numPr>`));
    expect(await textOf(items.join(""), numbering)).toBe("IV) x\n\nV) x\n\nI) x\n\nII) x");
  });

  it("gives the same text however it is cut into runs", async () => {
    const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
    const property = fc.asyncProperty(fc.array(fc.string({ unit: "grapheme" })), async (pieces) => {
      const body = `<w:p>${pieces.map((piece) => run(escaped(piece))).join("")}</w:p>`;
      expect(await textOf(body)).toBe(pieces.join("").trim());
    });
    await fc.assert(property, { seed: 19 });
  });

  it("puts each cell in its columns, whatever the spans", async () => {
    const spans = fc.array(fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1 }), { minLength: 1 });
    const property = fc.asyncProperty(spans, async (rows) => {
      const cells = (row) =>
        row.map((span, at) => cell(paragraph(at), `<w:gridSpan w:val="${span}"/>`)).join("");
      const text = await textOf(`<w:tbl>${rows.map((row) => `<w:tr>${cells(row)}</w:tr>`).join("")}</w:tbl>`);
      const wanted = rows.map((row) => row.flatMap((span, at) => Array(span).fill(`${at}`)));
      const width = Math.max(...wanted.map((row) => row.length));
      const found = text
        .split("\n")
        .toSpliced(1, 1)
        .map((line) => line.slice(2, -2).split(" | "));
      expect(found).toEqual(wanted.map((row) => [...row, ...Array(width - row.length).fill("")]));
    });
    await fc.assert(property, { seed: 19 });
  });

  it.each([
    ["<a>".repeat(300), "nested deeper than the limit of 200"],
    ["<p/>".repeat(2_000_001), "limit of 2,000,000 XML elements"],
  ])("is refused past a limit %#", async (body, words) => {
    const bytes = zipOf(
      { "[Content_Types].xml": "<a/>", "word/document.xml": documentOf(body) },
      { level: 0 },
    );
    await expect(readFile(bytes)).rejects.toThrow(words);
  });
});

describe("a presentation", () => {
  it.each(["python-pptx.pptx", "impress.pptx"])(
    "gives the slides of %s as shown, with charts and notes",
    async (name) => {
      expect((await readFile(fixture(name))).content.split("\n\n")).toEqual([
        "## Slide 1: Shown first",
        "Chart:",
        "|  | Sales | Costs |\n| --- | --- | --- |\n| Q1 | 5 | 1 |\n| Q2 |  | 2 |\n| Q3 | 7.5 | 3 |",
        "In a group",
        "## Slide 2: Made first",
        "| Place | Place | Fee |\n| --- | --- | --- |\n| North | Quay | 12 |\n| North | Mill | 34 |",
        "Speaker notes: Fees rise in May.",
        "## Slide 3 (hidden): Spare",
      ]);
    },
  );

  it("keeps list numbers, raised digits and empty cells", async () => {
    expect((await readFile(fixture("pandoc.pptx"))).content.split("\n\n")).toEqual([
      "## Slide 1: Fees",
      "1. Moor for 10^3^ days\n2. Pay",
      "Speaker notes: Mention the discount of 15%.",
      "## Slide 2: Boats",
      "| Boat | Fee | Paid |\n| --- | --- | --- |\n| Gull |  | 5 |",
    ]);
  });
});
