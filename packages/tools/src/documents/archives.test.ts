import { posix } from "node:path";
import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { fixture, readFile, zipOf } from "../fixtures/documents";
import { folder, use } from "../fixtures/setup";
import { Budget } from "../formats/unpack";
import { openZip } from "../formats/zip";
import { cleanName } from "../formats/zip-names";
import { ReadTableTool } from "../tables/read-table-tool";
import { readAttachments } from "./read-attachments";

const tableAt = (bytes, path) => use(new ReadTableTool({ root: folder({ "in/a.zip": bytes }) }), { path });

/** A zip whose directory states this size for its last file. */
function stating(size, files) {
  const bytes = zipOf(files);
  bytes.writeUInt32LE(size, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

describe("a zip", () => {
  it("is listed without its folders and what macOS adds", async () => {
    expect(await readFile(fixture("zip64.zip"))).toEqual({
      content: "readme.txt (15 bytes)\n2024/Zürich.csv (17 bytes)",
      note: expect.stringContaining('a path such as "file/readme.txt"'),
    });
  });

  it.each([
    ["zip64.zip", "in/a.zip/2024/Zürich.csv"],
    ["zip64.zip", "in/a.zip/2024/Zu\u0308rich.csv"],
    ["password.zip", "in/a.zip/2024/Zürich.csv"],
    ["python.zip", "in/a.zip/inner.zip/2024/Zürich.csv"],
    ["streamed.zip", "in/a.zip"],
  ])("gives a table of %s at %s", async (name, path) => {
    expect((await tableAt(fixture(name), path)).rows).toEqual([{ boat: "Gull", fee: 12 }]);
  });

  it.each([
    ["python.zip", "in/a.zip", 'Name one, as in "in/a.zip/a.csv"'],
    ["zip64.zip", "in/a.zip/b.csv", 'no file b.csv. Its files are: "readme.txt"'],
    ["password.zip", "in/a.zip/readme.txt", "protected by a password"],
    ["zip64.zip", "../a.zip/readme.txt", "outside the folder"],
  ])("says why %s has no table at %s", async (name, path, words) => {
    await expect(tableAt(fixture(name), path)).rejects.toThrow(words);
  });

  it("is read with bytes after its end, and not with a byte that has changed", async () => {
    const bytes = zipOf({ a: "fee 12" }, { level: 0 });
    expect((await readFile(Buffer.concat([bytes, Buffer.from("\r\n")]), "/a")).content).toBe("fee 12");
    bytes.write("13", bytes.indexOf("fee 12") + 4);
    await expect(readFile(bytes, "/a")).rejects.toThrow("checksum");
  });

  it.each([
    ["477294e165", "Größe"],
    ["8ee2e7a5e2", "Отчет"],
    ["94848fe3955c", "売上表"],
    ["836583588367", "テスト"],
    ["cffacadbb1a8b1ed", "销售报表"],
    ["bab8b0edbcad", "보고서"],
  ])("reads the name %s of an old program as %s", async (hex, name) => {
    const raw = Buffer.from(hex, "hex").toString("latin1");
    const blank = "Q".repeat(raw.length);
    const bytes = Buffer.from(
      zipOf({ [`${blank}.txt`]: "" })
        .toString("latin1")
        .replaceAll(blank, raw),
      "latin1",
    );
    const { entries, notes } = await openZip(bytes, new Budget());
    expect([entries[0].name, notes[0]]).toEqual([`${name}.txt`, expect.stringContaining("not Unicode")]);
  });

  it("has no name that leads out of a folder", () => {
    const names = fc
      .array(fc.constantFrom("..", ".", "/", "\\", "C:", "a", "\0", "\n"))
      .map((parts) => parts.join(""));
    const property = fc.property(names, (name) => {
      expect(posix.resolve("/in", cleanName(name).replaceAll("\\", "/"))).toMatch(/^\/in(\/[^\0\n]*)?$/);
    });
    fc.assert(property, { seed: 19, numRuns: 1000 });
  });

  it("gives back the bytes that were packed", async () => {
    const property = fc.asyncProperty(
      fc.array(fc.uint8Array()),
      fc.constantFrom(0, 6),
      async (files, level) => {
        const { entries } = await openZip(zipOf({ ...files }, { level }), new Budget());
        expect(await Promise.all(entries.map((entry) => entry.read()))).toEqual(
          files.map((file) => Buffer.from(file)),
        );
      },
    );
    await fc.assert(property, { seed: 19, numRuns: 40 });
  });
});

describe("the limits on archives", () => {
  const WORKBOOK = { "xl/workbook.xml": " ".repeat(5000) };
  const DOCX = { "[Content_Types].xml": "", "word/document.xml": " ".repeat(5000) };
  const empties = (count) => zipOf({ ...Array(count).fill("") }, { level: 0 });
  const nested = (depth) => (depth === 0 ? "core" : zipOf({ z: nested(depth - 1) }));

  it.each([
    ["a workbook that states too much", stating(500_000_001, WORKBOOK), "", "limit of 500,000,000 bytes"],
    [
      "a workbook that states too little",
      stating(10, WORKBOOK),
      "",
      "more than the 10 bytes that the zip states",
    ],
    ["a document that states too much", stating(100_000_001, DOCX), "", "limit of 100,000,000 bytes"],
    ["a document that states too little", stating(10, DOCX), "", "more than the 10 bytes"],
    ["a file that states too little", stating(10, { a: " ".repeat(5000) }), "/a", "more than the 10 bytes"],
    [
      "gzip that goes on and on",
      Buffer.concat(Array(999).fill(gzipSync(Buffer.alloc(1e6)))),
      "",
      "limit of 100,000,000",
    ],
    [
      "a workbook with a large part that is not listed",
      stating(10, { ...WORKBOOK, "._a": " ".repeat(99) }),
      "",
      "the 10 bytes",
    ],
    ["too many files", empties(10_001), "", "limit of 10,000 files"],
    ["zips four deep", nested(4), "/z/z/z/z", "limit of 3 deep"],
    ["gzip four deep", gzipSync(gzipSync(gzipSync(gzipSync("a")))), "", "limit of 3 deep"],
  ])("refuse %s", async (_, bytes, inside, words) => {
    await expect(readFile(bytes, inside)).rejects.toThrow(words);
  });

  it("allow zips three deep", async () => {
    expect((await readFile(nested(3), "/z/z/z")).content).toBe("core");
  });

  it("hold what is unpacked to a tool's maxBytes", async () => {
    await expect(readFile(zipOf({ a: " ".repeat(5000) }), "/a", { maxBytes: 1000 })).rejects.toThrow(
      "limit of 1,000",
    );
  });

  it("count the zips inside an attachment together, which then comes as bytes", async () => {
    const bytes = zipOf({ a: empties(2), b: empties(9997) }, { level: 0 });
    const { additionalArgs, note } = await readAttachments([{ name: "a.zip", bytes }]);
    expect(bytes.equals(additionalArgs.a_zip)).toBe(true);
    expect(note).toContain("limit of 10,000 files");
  });
});
