import fc from "fast-check";
import { expect, it } from "vitest";
import { htmlTables } from "./html-tables";
import { htmlToMarkdown } from "./html-to-markdown";

const dataOf = async (html) => (await htmlTables(html))[0].data;

/** Covers a grid with rectangles of the given sizes, as far as they fit. Returns its markup and what it should read as. */
function tile(width, height, sizes, end) {
  const grid = Array.from({ length: height }, () => Array(width).fill(undefined));
  let count = 0;
  let html = "";
  for (const [y, row] of grid.entries()) {
    html += `<tr><td>r${y}${end}`;
    for (let x = 0; x < width; x++) {
      if (row[x]) continue;
      const [wanted, down] = sizes[count++ % sizes.length];
      let across = 1;
      while (across < wanted && x + across < width && !row[x + across]) across++;
      for (const covered of grid.slice(y, y + down)) covered.fill(String(count), x, x + across);
      html += `<td colspan=${across} rowspan="${down}"><span hidden>9</span>${count}${end}`;
    }
  }
  const names = Array.from({ length: width + 1 }, (_, at) => `c${at}`);
  return {
    html: `<table><tr><th>${names.join("<th>")}${html}</table>`,
    data: [names, ...grid.map((row, y) => [`r${y}`, ...row])],
  };
}

it("reads back any tiling of spans, as a grid and as Markdown", async () => {
  const size = fc.integer({ min: 1, max: 4 });
  const sizes = fc.array(fc.tuple(size, size), { minLength: 1 });
  await fc.assert(
    fc.asyncProperty(size, size, sizes, fc.constantFrom("", "</td>\n"), async (...given) => {
      const { html, data } = tile(...given);
      expect(await dataOf(html)).toEqual(data);
      const lines = (await htmlToMarkdown(html, "")).text.split("\n").toSpliced(1, 1);
      expect(lines.map((line) => line.slice(2, -2).split(" | "))).toEqual(data);
    }),
    { seed: 1, numRuns: 60 },
  );
});

it("reads back any text in a cell", async () => {
  await fc.assert(
    fc.asyncProperty(fc.string(), async (value) => {
      const escaped = value.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
      const data = await dataOf(`<table><tr><th>A<th>B<tr><td>1<td>${escaped}</table>`);
      expect(data[1]).toEqual(["1", value.replace(/ +/g, " ").trim()]);
    }),
    { seed: 1, numRuns: 60 },
  );
});

it.each([
  ["a span of zero", "<tr><th>A<th>B<tr><td rowspan=0>1<td>2<tr><td>3", "A,B 1,2 1,3"],
  ["a span past its group", "<thead><tr><th rowspan=9>A<th>B<tbody><tr><td>1<td>2", "A,B 1,2"],
  [
    "a foot before the body",
    "<thead><tr><th>A<th>B<tfoot><tr><td>T<td>2<tbody><tr><td>1<td>2",
    "A,B 1,2 T,2",
  ],
  ["a section's name", "<tr><th>A<th>B<tr><th colspan=100>S<tr><td>1<td>2", "A,B S, 1,2"],
  ["a row's name beside empty cells", "<tr><th>A<th>B<tr><th>S<td><tr><th>x<td>2", "A,B S, x,2"],
  [
    "a total in bold right below the headings",
    "<tr><th>A<th>B<tr><th>All<th>9<tr><td>x<td>2",
    "A,B All,9 x,2",
  ],
  ["data in the head", "<thead><tr><th>A<th>B<tr><td>x<td>p<tr><td>y<td>q", "A,B x,p y,q"],
  [
    "an empty row under a span",
    "<tr><th>A<th>B<tr><td rowspan=2>x<td rowspan=2>1<tr><tr><td>y<td>2",
    "A,B x,1 y,2",
  ],
  [
    "years under a plain heading",
    "<tr><td rowspan=2>A<td colspan=2>B<tr><td>2020<td>2021<tr><td>x<td>1<td>2",
    "A,B 2020,B 2021 x,1,2",
  ],
])("lays out %s", async (_, rows, expected) => {
  expect((await dataOf(`<table>${rows}</table>`)).join(" ")).toBe(expected);
});

it.each([
  ["spans", `<table><tr><td colspan=1000 rowspan=0>x<td>y${"<tr>".repeat(300)}</table>`, "250,000 cells"],
  ["cells", `<table><tr>${"<td>".repeat(250_001)}`, "250,000 cells"],
  ["gaps", `<table><tr>${"<th>x".repeat(600)}${"<tr><td>1".repeat(600)}`, "250,000 cells"],
  [
    "repeated text",
    `<table><tr><th>A<th>B<tr><td rowspan=0>${"x".repeat(1e5)}${"<td>1<tr>".repeat(600)}`,
    "50,000,000 characters",
  ],
  ["nesting", "<div>".repeat(100_000), "1000 deep"],
])("refuses too much of %s", async (_, html, words) => {
  await expect(htmlTables(html)).rejects.toThrow(words);
});
