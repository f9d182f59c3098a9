import { expect, it } from "vitest";
import { serve, use } from "../fixtures/setup";
import { untilCancelled } from "../http/cancellations";
import { ExaResearchTool } from "./exa";

const START = "POST /agent/runs";
const LIST = "GET /agent/runs";
const POLL = "GET /agent/runs/r1";
const CANCEL = "POST /agent/runs/r1/cancel";
const running = { id: "r1", status: "running" };
const completed = { id: "r1", status: "completed", output: { text: "Because." } };

/** Asks a mock of Exa with these routes. Each gets the first request's body, and the way to abort the call. */
async function research(routes) {
  const controller = new AbortController();
  const abort = () => controller.abort(new Error("Stop."));
  const { url, requests } = await serve(
    ({ method, path }, n) =>
      routes[`${method} ${path}`]?.({ request: JSON.parse(requests[0].body), abort, n }) ?? [404],
  );
  const tool = new ExaResearchTool({ baseUrl: url, apiKey: "dummy", requestsPerMinute: 1e6 });
  const outcome = await use(tool, "why?", controller.signal).then(
    ({ text }) => text,
    ({ message }) => message,
  );
  await untilCancelled();
  return [outcome, requests.map(({ method, path }) => `${method} ${path}`)];
}

it.each([[500], [502], [503], [504], [200]])(
  "neither starts a second run nor takes another's, after HTTP %i with no run",
  async (status) => {
    const others = { data: [{ ...running, request: { query: "why?" } }] };
    expect(await research({ [START]: () => [status, "Oops"], [LIST]: () => [200, others] })).toEqual([
      expect.stringContaining("may have started"),
      [START, LIST],
    ]);
  },
);

it("finds its run again when the reply to the start is lost", async () => {
  const routes = {
    [START]: () => [504],
    [LIST]: ({ request }) => [200, { data: [{ id: "other" }, { ...running, request }] }],
    [POLL]: () => [200, completed],
  };
  expect(await research(routes)).toEqual(["Because.", [START, LIST, POLL]]);
});

it("asks again when the start was throttled", async () => {
  const start = ({ n }) => (n === 1 ? [429, "", { "retry-after": "0" }] : [200, completed]);
  expect(await research({ [START]: start })).toEqual(["Because.", [START, START]]);
});

it.each([
  [START, [START, CANCEL]],
  [POLL, [START, POLL, CANCEL]],
])("cancels the run after an abort during %s", async (route, expected) => {
  const aborting = ({ abort }) => {
    abort();
    return [200, running];
  };
  const routes = { [START]: () => [200, running], [CANCEL]: () => [200, {}], [route]: aborting };
  expect(await research(routes)).toEqual(["Stop.", expected]);
});

it.each([
  [200, "r1 was cancelled"],
  [500, "r1 could not be cancelled"],
])("cancels a run that it cannot follow, and says how that went: %i", async (status, message) => {
  const routes = { [START]: () => [200, running], [POLL]: () => [500], [CANCEL]: () => [status] };
  expect(await research(routes)).toEqual([expect.stringContaining(message), [START, POLL, CANCEL]]);
});

it("cancels a run that takes longer than the tool's limit", async () => {
  const { url, requests } = await serve(() => [200, running]);
  const tool = new ExaResearchTool({
    baseUrl: url,
    apiKey: "dummy",
    requestsPerMinute: 1e6,
    timeoutMs: 1000,
  });
  await expect(use(tool, "why?")).rejects.toThrow("timeout");
  await untilCancelled();
  const asked = requests.map(({ method, path }) => `${method} ${path}`);
  expect(asked.filter((route) => route !== POLL)).toEqual([START, CANCEL]);
});
