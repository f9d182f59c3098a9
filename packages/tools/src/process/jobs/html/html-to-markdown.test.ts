import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { htmlToMarkdown } from "./html-to-markdown";

const convert = (html, options = {}) => htmlToMarkdown(html, "http://127.0.0.1/", options);
const text = async (html, options = {}) => (await convert(html, options)).text;
const saved = (name) =>
  readFileSync(new URL(`../../../fixtures/pages/${name}.html`, import.meta.url), "utf8");
const prose =
  `<p>${"The harbour office keeps a record of each boat, and of the fee that it paid. ".repeat(8)}</p>`.repeat(
    3,
  );

describe("numbers", () => {
  it.each([
    ["10<sup>6</sup> l", "10^6 l"],
    ["2<sup>n+1</sup>", "2^(n+1)"],
    ["10<sup>−3</sup>5", "10^−3 5"],
    ["2<sup>2<sup>3</sup></sup>", "2^(2^3)"],
    ['10<span style="vertical-align: super">6</span>', "10^6"],
    ['250<font style="position:relative; top:-3pt">1</font>', "250^1"],
    ["the 21<sup>st</sup> H<sub>2</sub>O<sup>®</sup>", "the 21st H2O®"],
    ['<a href="#s">10<sup>6</sup></a>', "[10^6](http://127.0.0.1/#s)"],
    ["<ol start=11><li>a<li value=20>b<li>c</ol>", /11\) a.*20\) b.*21\) c/s],
    ["<ol reversed><li>a<li>b</ol>", /2\) a.*1\) b/s],
    [
      '<b>1,234</b><span aria-hidden="true">5</span><span class="v-visible-sr">5 gold badges</span>',
      /^\*\*1,234\*\* 5 gold badges$/,
    ],
    ["101<sub>2</sub>", "101\\_2"],
    ["1<sup>1</sup>⁄<sub>2</sub>", "1 1⁄2"],
    ["in 2019.<sup>12</sup>", "in 2019.^12"],
    ['25<sup><a href="#n">3</a></sup>', "25[\\[3\\]](http://127.0.0.1/#n)"],
    [
      "<math><msup><mn>10</mn><mn>6</mn></msup><mo>+</mo><mfrac><mn>1</mn><mn>2</mn></mfrac></math>",
      "`10^6 + 1/2`",
    ],
    ["<span>12</span>\n34", "12 34"],
    ["<span>12</span><span>34</span>", "12 34"],
    ['<span class="key">7001</span>250', "7001; 250"],
    ['<span lang="en">1</span><span lang="de">25</span>', "125"],
    ['<span class="digit">4</span><span class="digit">2</span>', "42"],
    ['<span class="goals">2</span><span class="goals">1</span>', "2 1"],
    ['<span style="display:block">1</span><span style="display:block">2</span>', "1 2"],
    ["<select><option>1<option>2</select>", "1 2"],
    ['<a href="/a"><div>12</div><div>34</div></a>', /12 +34/],
    ["<pre><code><div>12</div><div>34</div></code></pre>", /12\n34/],
    ['<pre><code><span class="a">1</span><span class="b">2</span></code></pre>', /12/],
    ['<span class="sortkey">!B99930&#160;</span>2', "2"],
    ['<span style="visibility:hidden;color:transparent">00</span>7', "7"],
    ["<style>td .k, .k { display: none }</style><i class=k>9</i>7", "7"],
    ["<style>@media print { .k { display: none } }</style><span class=k>Fee</span> 7", "Fee 7"],
    ['<span class="hidden md:inline">Fee</span> 7', "Fee 7"],
    [
      '<span class="a-offscreen">$19.99</span><span aria-hidden="true">$<span>19</span><span>99</span></span>',
      "$19.99",
    ],
    ["$19<sup>99</sup> or $5<sup>.50</sup>", "$19^99 or $5.50"],
    ["<del>25</del><ins>19</ins>", /^~~25 ?~~ ?19$/],
  ])("reads %s as a browser shows it", async (html, expected) => {
    if (typeof expected === "string") expect(await text(html)).toBe(expected);
    else expect(await text(html)).toMatch(expected);
  });

  it.each([
    ["pandas-styler", "| Gull | 12<br>345 | 10^6 | 9 |\n| Tern | 5<br>7 | 101\\_2 | 11 |"],
    ["pandas-spans", "| Year | Boat | North Sold | North Left | South Sold | South Left |"],
    ["pandas-spans", "| 2020 | Tern | 5 | 6 | 7 | 8 |"],
    ["libreoffice-calc", "| Year | Boat | North Sold | North Left | Tank |"],
    ["libreoffice-calc", "| 2020 | Tern | 5 | 6 |  |"],
    ["libreoffice-writer", "10^6 litres and cost 250[\\[1\\]]"],
    ["libreoffice-writer", "| Gull | 12<br>34 |"],
  ])("reads what %s saved %#", async (name, expected) => {
    expect(await text(saved(name))).toContain(expected);
  });
});

describe("tables", () => {
  it.each([
    [
      "open tags",
      "<table><tr><th><b>A<th>B<tr><td><font>1<td>2</table>",
      "| **A** | B |\n| --- | --- |\n| 1 | 2 |",
    ],
    ["rows without a table", "<tr><td>A</td><td>B</td></tr><tr><td>1</td><td>2</td></tr>", "| 1 | 2 |"],
    ["bars in a cell", "<table><tr><th>A<th>B<tr><td>1|2|3<td>4</table>", "| 1\\|2\\|3 | 4 |"],
    [
      "names down the side",
      "<table><tr><th>Mass<td>2<tr><th>Power<td>3</table>",
      "|  |  |\n| --- | --- |\n| Mass | 2 |",
    ],
    [
      "a sort key in a block",
      "<table><tr><th>A<th>B<tr><td><div class=d-none>007</div>7<td>2</table>",
      "| 7 | 2 |",
    ],
    ["a hidden column", '<table><tr><th>A<th>B<tr><td style="display:none">9<td>1<td>2</table>', "| 1 | 2 |"],
    [
      "a table in a cell",
      "<table><tr><th>A<th>B<tr><td><table><tr><th>Size<th>Fee<tr><td>S<td>5<tr><td>L<td>7</table><td>2</table>",
      "| Size: S; Fee: 5<br>Size: L; Fee: 7 | 2 |",
    ],
    [
      "a table in a layout table",
      "<table><tr><td>Menu<td><h1>Fees</h1><table><tr><td>A<td>B<tr><td>1<td>2</table></table>",
      /# Fees\s+\n\| A \| B \|\n\| --- \| --- \|\n\| 1 \| 2 \|/,
    ],
    [
      "a table in a list",
      "<ul><li><table><tr><th>A<th>B<tr><td>1<td>2</table></ul>",
      "\n| A | B |\n| --- | --- |\n",
    ],
    [
      "ARIA roles",
      "<div role=table><div role=row><i role=columnheader>A</i><i role=columnheader>B</i></div><div role=row><i role=cell></i><i role=cell>2</i></div></div>",
      "| A | B |\n| --- | --- |\n|  | 2 |",
    ],
  ])("keeps values under their headings with %s", async (_, html, expected) => {
    expect(await text(html)).toMatch(expected);
  });
});

describe("what is kept", () => {
  const page = `<nav>Menu</nav><div class="sidebar"><p>Advert</p></div><div class="post">${prose}</div>`;

  it.each([
    [
      '<div><h2>Fees</h2><p>In pounds</p><table><tr><th>Boat<tr><td><a href="/g">Gull</a></table></div>',
      /Fees\s+In pounds.*Gull/s,
    ],
    [
      '<aside><table><tr class="header"><th>Boat<th>Fee<tr class="extra"><td>Gull<td>5</table></aside>',
      /Boat.*Gull/s,
    ],
    [
      '<div id="answers"><div class="answer js-answer"><div class="votecell">41</div><p>Use a cleat.</p></div></div>',
      /41\s+Use a cleat/,
    ],
    ['<ol class="commentlist"><li><footer>Ana</footer><p>It is 7 now.</p></ol>', /Ana\s+It is 7 now/],
    ['<div class="sidebar"><span class="product-price">£12</span></div>', /£12/],
  ])("keeps %s beside an article", async (html, expected) => {
    const result = await text(page + html);
    expect(result).toMatch(expected);
    expect(result).not.toMatch(/Menu|Advert/);
  });

  it("keeps a table outside of main", async () => {
    expect(await text(`<main>Fees</main><div><table><tr><th>A<th>B<tr><td>1<td>2</table></div>`)).toContain(
      "| 1 | 2 |",
    );
  });

  it("says what it left out, and gives that when asked for the whole", async () => {
    const html = `${page}<table><tr><th>A<th>B<tr><td><span hidden>7001</span>25<td hidden>8<td>3</table>`;
    expect((await convert(html)).note).toMatch(
      /10 characters around.*5 characters that the page hides.*whole: true/,
    );
    const whole = await convert(html, { whole: true });
    expect(whole.text).toMatch(/Menu.*Advert.*\| \(hidden: 7001\) 25 \(hidden: 8\) \| 3 \|/s);
    expect(whole.note).toBeUndefined();
  });

  it("has no note when nothing is left out", async () => {
    expect(await convert("<title>T</title><p>All</p>")).toEqual({ title: "T", text: "All" });
  });

  it.each(['<div style="display:none">', "<noscript>"])("reads a page that is all inside %s", async (tag) => {
    expect(await text(tag + prose)).toContain("harbour office");
  });
});
