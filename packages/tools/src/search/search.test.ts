import { describe, expect, it } from "vitest";
import { serve, use } from "../fixtures/setup";
import { DuckDuckGoSearchTool } from "./duckduckgo";
import { BraveSearchTool, GoogleSearchTool, TavilySearchTool } from "./engines";
import { ExaContentsTool, ExaResearchTool, ExaSearchTool } from "./exa";
import { WikipediaSearchTool } from "./wikipedia";

const KEY = "dummy-key";
const QUERY = 'tea & "crème"';
const [title, url, text] = ["T & T", "https://a.test/?b=1", "Snippet"];
const json = ({ body }) => JSON.parse(body);
const duck = (inner) => `<html><body><div id="links" class="results">${inner}</div></body></html>`;

async function connect(Kind, answer, options = {}) {
  const server = await serve(answer);
  return {
    ...server,
    tool: new Kind({ baseUrl: server.url, apiKey: KEY, requestsPerMinute: 1e6, ...options }),
  };
}

describe.each([
  [
    "DuckDuckGo",
    DuckDuckGoSearchTool,
    {},
    (r) => r.path === "/html/" && new URLSearchParams(String(r.body)).get("q"),
    duck(
      `<div class="result result--ad"><a class="result__a" href="https://ad.test">Ad</a></div><div class="result"><a class="result__a" href="//duckduckgo.com/l/?uddg=${encodeURIComponent(url)}&amp;rut=1">T &amp; <b>T</b></a><a class="result__snippet">\n${text}</a></div>`,
    ),
    duck('<div class="no-results">No results.</div>'),
  ],
  [
    "Brave",
    BraveSearchTool,
    { maxResults: 50 },
    (r) =>
      r.path === "/res/v1/web/search" &&
      r.headers["x-subscription-token"] === KEY &&
      r.query.count <= 20 &&
      r.query.q,
    { web: { results: [{ title, url, description: text }] } },
    {},
  ],
  [
    "Serper",
    GoogleSearchTool,
    {},
    (r) => r.path === "/search" && r.headers["x-api-key"] === KEY && json(r).q,
    { organic: [{ title, link: url, snippet: text }] },
    {},
  ],
  [
    "SerpAPI",
    GoogleSearchTool,
    { provider: "serpapi" },
    (r) => r.path === "/search.json" && r.query.api_key === KEY && r.query.engine === "google" && r.query.q,
    { organic_results: [{ title, link: url, snippet: text }] },
    { error: "Google hasn't returned any results for this query." },
  ],
  [
    "Tavily",
    TavilySearchTool,
    {},
    (r) => r.path === "/search" && r.headers.authorization === `Bearer ${KEY}` && json(r).query,
    { results: [{ title, url, content: text }] },
    { results: [] },
  ],
  [
    "Exa",
    ExaSearchTool,
    {},
    (r) => r.path === "/search" && r.headers["x-api-key"] === KEY && json(r).query,
    { results: [{ title, url, highlights: [text] }] },
    { results: [] },
  ],
])("%s", (_, Kind, options, queryOf, full, empty) => {
  const search = async (...replies) => {
    const { tool, requests } = await connect(
      Kind,
      (request, n) => (queryOf(request) === QUERY ? replies[n - 1] : [400, "Bad request"]),
      options,
    );
    return [await use(tool, QUERY).catch((error) => error.message), requests.length];
  };
  const throttled = [429, "", { "retry-after": "0" }];

  it("gives hits in the one shape, after a throttled try", async () => {
    expect(await search(throttled, [200, full])).toEqual([[{ title, url, snippet: text }], 2]);
  });

  it("gives an empty list only when nothing was found", async () => {
    expect(await search([200, empty])).toEqual([[], 1]);
    expect((await search([200, "<html><body>Maintenance</body></html>"]))[0]).toMatch(
      /not JSON|not one of results/,
    );
  });

  it("says what a failure means, without the key", async () => {
    expect(await search(throttled, throttled, throttled)).toEqual([
      expect.stringContaining("limiting the rate"),
      3,
    ]);
    expect(await search([429, "", { "x-ratelimit-reset": "9000, 9000" }])).toEqual([
      expect.stringContaining("limiting the rate"),
      1,
    ]);
    expect(await search([432])).toEqual([expect.stringContaining("no credit"), 1]);
    expect(await search([401, `Bad ${KEY}`])).toEqual([expect.stringMatching(/refused.*Bad \[key\]$/), 1]);
  });
});

it.each([
  [202, duck("")],
  [200, '<html><body><form id="challenge-form"></form></body></html>'],
])("reports DuckDuckGo's block as a block: %i", async (status, body) => {
  await expect(use((await connect(DuckDuckGoSearchTool, () => [status, body])).tool, "q")).rejects.toThrow(
    "blocked",
  );
});

it("tells Brave's 422 for a bad key from that for a bad query", async () => {
  const search = async (code) =>
    use((await connect(BraveSearchTool, () => [422, { error: { code } }])).tool, "q");
  await expect(search("SUBSCRIPTION_TOKEN_INVALID")).rejects.toThrow("Brave refused the API key");
  await expect(search("VALIDATION")).rejects.toThrow("Brave failed");
});

it("names the variable for a missing key", () => {
  expect(() => new BraveSearchTool({ apiKey: "" })).toThrow("BRAVE_API_KEY");
});

it("gives Exa's contents with each page's own failure", async () => {
  const reply = {
    results: [{ url, title: null, text }],
    statuses: [
      { id: url, status: "success" },
      { id: "b", status: "error", error: { tag: "CRAWL_NOT_FOUND" } },
    ],
  };
  const { tool } = await connect(ExaContentsTool, (request) => [
    json(request).text === true ? 200 : 400,
    reply,
  ]);
  expect(await use(tool, [url, "b"])).toEqual([
    { url, title: "", text },
    { url: "b", error: '{"tag":"CRAWL_NOT_FOUND"}' },
  ]);
});

it("follows Exa's research to its end", async () => {
  const research = async (last) => {
    const { tool } = await connect(ExaResearchTool, ({ method, path }, n) =>
      `${method} ${path}` === (n === 1 ? "POST /agent/runs" : "GET /agent/runs/r1")
        ? [200, n < 3 ? { id: "r1", status: "running" } : last]
        : [410],
    );
    return use(tool, "why?");
  };
  expect(await research({ status: "completed", output: { text, grounding: [url] } })).toEqual({
    text,
    grounding: [url],
  });
  await expect(research({ status: "failed" })).rejects.toThrow("ended as failed");
});

it("gives a Wikipedia article in pages, and passes the operator's contact on", async () => {
  const found = {
    query: {
      search: [{ title: "Green tea" }, { title: "Tea" }],
      pages: [{ title: "Green tea", extract: `${"a".repeat(15_000)}end` }],
    },
  };
  const { tool, requests } = await connect(
    WikipediaSearchTool,
    ({ query }) => [200, query.srsearch === "tea" ? found : { query: { search: [] } }],
    { language: "de", contact: "https://app.test" },
  );
  expect(await use(tool, { query: "tea", page: 2 })).toEqual({
    title: "Green tea",
    url: "https://de.wikipedia.org/wiki/Green_tea",
    content: "end",
    page: 2,
    pages: 2,
    otherTitles: ["Tea"],
  });
  expect(requests[0].headers["user-agent"]).toContain("https://app.test");
  await expect(use(tool, "xyzzy")).rejects.toThrow("no article");
});
