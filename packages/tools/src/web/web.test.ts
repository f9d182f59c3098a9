import { brotliCompressSync, gzipSync } from "node:zlib";
import { describe, expect, it } from "vitest";
import { serve, use } from "../fixtures/setup";
import { isListed, isPublicAddress } from "../http/addresses";
import { HttpRequestTool } from "./http-request-tool";
import { VisitWebpageTool } from "./visit-webpage-tool";

it("tells public addresses from all others", () => {
  const others =
    "0.0.0.0 10.1.2.3 100.64.0.1 127.9.9.9 169.254.1.1 172.31.255.255 192.168.0.1 198.19.0.1 224.0.0.1 255.255.255.255 :: ::1 ::ffff:127.0.0.1 ::ffff:7f00:1 ::10.0.0.1 64:ff9b::a00:1 2002:7f00:1:: 2001::1 fd00::1 fe80::1 ff02::1 name";
  expect(others.split(" ").filter(isPublicAddress)).toEqual([]);
  expect(
    ["8.8.8.8", "172.32.0.1", "100.128.0.1", "2606:4700::1"].filter((address) => !isPublicAddress(address)),
  ).toEqual([]);
});

it("matches hosts whole", () => {
  const urls = [
    "https://a.test/",
    "https://x.b.test/",
    "http://c.test:81/",
    "https://evila.test/",
    "https://a.test@evil.test/",
    "https://xb.test/",
    "http://c.test/",
  ];
  expect(urls.map((url) => isListed(new URL(url), ["A.test", "*.b.test", "c.test:81"]))).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
});

describe("visit_webpage", () => {
  async function visit(reply, options = {}) {
    const { url, host } = await serve(() => reply);
    return use(
      new VisitWebpageTool({ allowPrivate: [host], ...options }),
      `${url}/dir/page`,
      AbortSignal.timeout(options.abortMs ?? 30_000),
    );
  }
  const html = { "content-type": "text/html" };

  it("gives an article as Markdown, without what is around it", async () => {
    const prose = `<p>${"Kettles boil water, and that is what they are for. ".repeat(20)}</p>`;
    const page = `<!doctype html><title>Kettles</title><nav>Menu</nav><div class="sidebar">Buy now</div><article><h2>Use</h2>${prose}<a href="../more">More</a>
      <table><tr><th>W</th><th>L</th></tr><tr><td>2000</td><td>1.7</td></tr></table><script>evil()</script></article>`;
    const { title, content } = await visit([200, gzipSync(page), { ...html, "content-encoding": "gzip" }]);
    expect(title).toBe("Kettles");
    expect(content).toMatch(/## Use.*\[More\]\(http:\/\/127.0.0.1:\d+\/more\).*\| 2000 \| 1.7 \|/s);
    expect(content).not.toMatch(/Menu|Buy now|evil/);
  });

  it.each([
    [
      Buffer.from("<p>\x93caf\xe9\x94", "latin1"),
      { "content-type": "text/html; charset=iso-8859-1" },
      "“café”",
    ],
    [Buffer.from('<meta charset="shift_jis"><p>\x93\xfa\x96\x7b', "latin1"), html, "日本"],
    [Buffer.from("\uFEFFé", "utf16le"), { "content-type": "text/plain; charset=utf-8" }, "é"],
    [{ a: "<b>" }, {}, '{"a":"<b>"}'],
    [
      Buffer.from(
        "%PDF-1.4\n1 0 obj<</Type/Catalog/Pages 2 0 R>>endobj 2 0 obj<</Type/Pages/Kids[3 0 R]/Count 1>>endobj 3 0 obj<</Type/Page/Parent 2 0 R/MediaBox[0 0 200 200]/Contents 4 0 R/Resources<</Font<</F<</Type/Font/Subtype/Type1/BaseFont/Helvetica>>>>>>>>endobj 4 0 obj<</Length 34>>stream\nBT /F 12 Tf 20 99 Td (In PDF) Tj ET\nendstream endobj trailer<</Root 1 0 R>>",
      ),
      {},
      "In PDF",
    ],
  ])("reads other charsets and types %#", async (body, headers, content) => {
    expect((await visit([200, body, headers])).content).toBe(content);
  });

  it("gives the whole page when asked, and does not mix its pages with those of the main content", async () => {
    const { url, host } = await serve(() => [200, "<nav>Menu</nav><p>Fees are due</p>", html]);
    const tool = new VisitWebpageTool({ allowPrivate: [host], pageLength: 4 });
    expect(await use(tool, url)).toMatchObject({
      content: "Fees",
      note: expect.stringContaining("whole: true"),
    });
    expect((await use(tool, { url, whole: true })).content).toBe("Menu");
    expect((await use(tool, { url, page: 2 })).content).toBe(" are");
  });

  it("names the headings of a table that a page begins inside of", async () => {
    const page = `<table><tr><th>Boat<th>Fee${"<tr><td>Gull<td>5".repeat(5)}</table>${"Prose. ".repeat(20)}`;
    const { url, host } = await serve(() => [200, page, html]);
    const tool = new VisitWebpageTool({ allowPrivate: [host], pageLength: 60 });
    expect((await use(tool, { url, page: 2 })).note).toContain("headings | Boat | Fee |");
    expect((await use(tool, { url, page: 3 })).note).toBeUndefined();
  });

  it("pages a long text from one fetch", async () => {
    const { url, host, requests } = await serve(() => [200, "abcdefg"]);
    const tool = new VisitWebpageTool({ allowPrivate: [host], pageLength: 3 });
    expect([await use(tool, url), await use(tool, { url, page: 3 })]).toMatchObject([
      { content: "abc", pages: 3 },
      { content: "g" },
    ]);
    await expect(use(tool, { url, page: 4 })).rejects.toThrow("1 to 3");
    expect(requests).toHaveLength(1);
  });

  it.each([
    [[404], "HTTP 404"],
    [[200, brotliCompressSync(Buffer.alloc(1e6)), { "content-encoding": "br" }], "larger than the limit"],
    [[200, "x".repeat(2000)], "larger than the limit"],
    [[200, "x", { "content-type": "image/png" }], "cannot be read as text"],
    [[302, "", { location: "/again" }], "more than 5 times"],
    [[302, "", { location: "file:///nothing" }], "Only http"],
    [undefined, "timeout"],
  ])("names the cause of a failure %#", async (reply, words) => {
    await expect(visit(reply, { maxBytes: 1000, abortMs: reply ? 30_000 : 100 })).rejects.toThrow(words);
  });

  it("reaches no private address, by number, by name or by redirect", async () => {
    const inner = await serve(() => [200, "private"]);
    for (const host of ["127.0.0.1", "2130706433", "localhost"]) {
      const url = inner.url.replace("127.0.0.1", host);
      await expect(use(new VisitWebpageTool(), url)).rejects.toThrow("private or local");
      await expect(visit([302, "", { location: url }])).rejects.toThrow("private or local");
    }
    expect(inner.requests).toEqual([]);
  });
});

describe("http_request", () => {
  const key = "dummy-key-0123456789";

  it("sends JSON with the operator's headers, and keeps them from the model", async () => {
    const { url, host, requests } = await serve(({ headers, body }) => [
      422,
      { got: JSON.parse(body), auth: headers.authorization },
    ]);
    const tool = new HttpRequestTool({
      allowedHosts: [host],
      allowPrivate: true,
      headers: { Authorization: `Bearer ${key}` },
    });
    const result = await use(tool, {
      url,
      method: "POST",
      body: { a: 1 },
      headers: { authorization: "mine", Host: "other.test" },
    });
    expect(result).toMatchObject({ status: 422, body: { got: { a: 1 }, auth: "Bearer [key]" } });
    expect(requests[0].headers).toMatchObject({ host, "content-type": "application/json" });
  });

  it("follows a redirect only to an allowed host, and without the headers", async () => {
    const other = await serve(() => [200, "ok"]);
    const { url, host } = await serve(() => [303, "", { location: other.url }]);
    const tool = (...allowedHosts) =>
      new HttpRequestTool({ allowedHosts, allowPrivate: true, headers: { "x-key": key } });
    await expect(use(tool(host), url)).rejects.toThrow(`is not allowed. Allowed: ${host}`);
    expect((await use(tool(host, other.host), { url, method: "POST", body: "x" })).body).toBe("ok");
    expect(other.requests.map(({ method, headers }) => [method, headers["x-key"]])).toEqual([
      ["GET", undefined],
    ]);
    await expect(use(new HttpRequestTool({ allowedHosts: [host] }), url)).rejects.toThrow("private or local");
  });
});
