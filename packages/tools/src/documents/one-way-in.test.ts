import { gzipSync } from "node:zlib";
import { image } from "@smolact/core";
import { PNG } from "@smolact/core/fixtures";
import { describe, expect, it } from "vitest";
import { fixture, readFile, zipOf } from "../fixtures/documents";
import { serve, use } from "../fixtures/setup";
import { tablePaths } from "../formats/table-files";
import { readTable } from "../tables/read-table-tool";
import { VisitWebpageTool } from "../web/visit-webpage-tool";
import { readAttachments } from "./read-attachments";
import { searchableTexts } from "./searchable-texts";

const attach = (name, content) => readAttachments([{ name, bytes: Buffer.from(content) }]);
const after = (start, name) => Buffer.concat([Buffer.from(start), fixture(name)]);

async function visit(body, type, fragment = "") {
  const { url, host } = await serve(() => [200, body, { "content-type": type }]);
  return use(new VisitWebpageTool({ allowPrivate: [host] }), { url: `${url}/file${fragment}` });
}

describe("every reader", () => {
  it.each([
    ["a PDF", fixture("chromium.pdf"), "ferry leaves"],
    ["a PDF after a server's warnings", after("<b>Warning</b>\n".repeat(200), "writer.pdf"), "Berth 42"],
    ["a PDF after a byte-order mark", after("\uFEFF\r\n", "chromium.pdf"), "ferry leaves"],
    ["a Word document", fixture("pandoc.docx"), "Harbour rules"],
    ["a presentation in gzip", gzipSync(fixture("pandoc.pptx")), "Speaker notes"],
  ])("gives the same text of %s, whatever it is called", async (_, bytes, words) => {
    const { content } = await readFile(bytes);
    expect(content).toContain(words);
    expect((await visit(bytes, "image/png")).content).toBe(content);
    expect((await attach("a.csv", bytes)).additionalArgs).toEqual({ a_csv: content });
    expect(await searchableTexts("a.txt", bytes)).toEqual([{ source: "a.txt", text: content }]);
    await expect(readTable(bytes, { path: "a.xlsx" })).rejects.toThrow("not a table. read_file gives");
  });

  it.each([
    "<html><p>A page's source</p></html>",
    'const sample = "%PDF-1.4\n1 0 obj<<>>endobj\n%%EOF";\n',
    "ID3,GIF8\n1,2\n",
    "PAR1,PAR2\n1,2\n",
  ])("takes %j for the text that it is", async (text) => {
    expect(await readFile(text)).toEqual({ content: text });
    expect((await attach("a.pdf", text)).additionalArgs).toEqual({ a_pdf: text });
  });
});

describe("read_file", () => {
  it("gives every row of every sheet", async () => {
    expect((await readFile(fixture("calc.ods"))).content).toMatch(
      /## Parts.*Stock on 1 May.*## Q2 costs.*\| rope \| 731 \|/s,
    );
  });

  it.each([
    [fixture("writer.doc"), "old Word document (save it as .docx)"],
    [PNG, "This is an image"],
    [fixture("chromium.pdf").subarray(0, 300), "PDF"],
  ])("says why it has no text to give %#", async (bytes, words) => {
    await expect(readFile(bytes)).rejects.toThrow(words);
  });
});

describe("visit_webpage", () => {
  it.each([
    ["<!doctype html><h1>Fees</h1>", "application/octet-stream", "# Fees"],
    ["<!doctype html><h1>Fees</h1>", "text/plain", "<!doctype html><h1>Fees</h1>"],
    ['{"a_b":"<b>"}', "text/html", '{"a_b":"<b>"}'],
    ["a,b\n1,2", "text/html", "a,b\n1,2"],
  ])("reads %j that is served as %s", async (body, type, content) => {
    expect((await visit(body, type)).content).toBe(content);
  });

  it("lists a zip, and reads the file that follows a #", async () => {
    const bytes = fixture("zip64.zip");
    expect(await visit(bytes, "text/html")).toMatchObject({
      content: expect.stringContaining("readme.txt"),
      note: expect.stringContaining("#"),
    });
    expect((await visit(bytes, "text/html", "#2024/Zürich.csv")).content).toBe("boat,fee\nGull,12\n");
  });
});

describe("an attachment", () => {
  it.each(["openpyxl.xlsx", "calc.xlsm", "calc.ods"])(
    "has the first sheet of %s, and all beside it",
    async (name) => {
      const { additionalArgs, note } = await attach("stock", fixture(name));
      const Parts = [
        { part: "bolt", count: 40, bin: "A" },
        { part: "nut", count: 7, bin: "B" },
      ];
      expect(additionalArgs).toEqual({
        stock_file: Parts,
        stock_file_sheets: { Parts, "Q2 costs": [{ item: "rope", cost: 731 }] },
      });
      expect(note).toMatch(/only the sheet "Parts". stock_file_sheets has .*"Q2 costs"/);
    },
  );

  it.each([
    ["a.xlsm", fixture("xlsxwriter.xlsm"), [{ part: "bolt", count: 40 }]],
    ["a.json", '{"user":{"ids":[-9007199254740993,12]}}', { user: { ids: ["-9007199254740993", 12] } }],
    [
      "a.json",
      Buffer.from('\uFEFF[{"id": 1234567890123456789}]', "utf16le"),
      [{ id: "1234567890123456789" }],
    ],
    ["a.json", "{broken", "{broken"],
    ["a.jsonl", '{"a":1}\n{broken', '{"a":1}\n{broken'],
    ["a.csv.gz", gzipSync("n\n1\n"), [{ n: 1 }]],
    ["a.txt", "n,m\r\n1,2\r\n", "n,m\n1,2\n"],
  ])("gives the value of %s %#", async (name, content, value) => {
    expect(Object.values((await attach(name, content)).additionalArgs)).toEqual([value]);
  });

  it.each([
    ["a.bin", Buffer.from([0, 0, 0, 0, 1, 2, 3, 4]), "binary file"],
    ["a.key", Buffer.from(Array.from({ length: 200 }, (_, at) => ((at * 89) % 255) + 1)), "binary file"],
    ["a.png", Buffer.alloc(9), "binary file"],
    ["a.doc", fixture("writer.doc"), "old Word document"],
    ["a.docx", fixture("pandoc.docx").subarray(0, 5000), "cut short"],
    ["a.pdf", Buffer.from("%PDF-1.4 and no more"), "PDF"],
  ])("gives %s as bytes, and says why", async (name, bytes, words) => {
    const { additionalArgs, note } = await attach(name, bytes);
    expect(Object.values(additionalArgs)).toEqual([new Uint8Array(bytes)]);
    expect(note).toMatch(new RegExp(`${words}.* It is given as bytes.$`));
  });

  it("is an image by its content", async () => {
    expect(await attach("photo.txt", PNG)).toEqual({ additionalArgs: {}, media: [image(PNG)], note: "" });
  });

  it("has each file of a zip, read by its format", async () => {
    const { additionalArgs, note } = await attach("all.zip", fixture("python.zip"));
    expect(additionalArgs.all_zip).toEqual({
      "a.csv": [{ n: 1 }],
      "a (2).csv": [{ n: 2 }],
      "up.txt": "up",
      "data/ids.json": { id: "1234567890123456789" },
      "inner.zip/2024/Zürich.csv": [{ boat: "Gull", fee: 12 }],
      parts: [{ part: "bolt", count: 40 }],
      "slow.txt": null,
    });
    expect(note).toMatch(/same name.*"slow.txt": It is packed with bzip2/);
  });

  it.each([
    ["stock", fixture("calc.ods"), [""]],
    ["a.csv", PNG, []],
    ["a.txt", Buffer.from("a,b"), []],
    ["a.zip", zipOf({ "../../a.csv": "n\n1", "b.txt": "" }), ["/a.csv"]],
  ])("names the tables of %s for the data tools", async (name, bytes, paths) => {
    expect(await tablePaths(bytes, name)).toEqual(paths);
  });
});

it("gives retrieve each text of a zip, and names a file that cannot be read", async () => {
  const bytes = zipOf({ "a.txt": "A", "logo.png": PNG, "in.zip": zipOf({ "b.md": "B" }) });
  expect(await searchableTexts("z", bytes)).toEqual([
    { source: "z/a.txt", text: "A" },
    { source: "z/in.zip/b.md", text: "B" },
  ]);
  await expect(searchableTexts("z", fixture("password.zip"))).rejects.toThrow(
    "z/readme.txt: It is protected",
  );
});
