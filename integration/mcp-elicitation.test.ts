import { setTimeout } from "node:timers/promises";
import { expect, it, vi } from "vitest";
import { FileStore, ToolCallingAgent } from "../dist/index.js";
import { ScriptedModel } from "../dist/testing.js";
import { connectWith, trialServer } from "./mcp-servers";
import { scratch } from "./support";

const NAME = { properties: { name: { type: "string" } }, required: ["name"] };
const BOOKING = {
  properties: {
    seats: { type: "integer", minimum: 1, maximum: 8 },
    room: {
      type: "string",
      oneOf: [
        { const: "r1", title: "Garden" },
        { const: "r2", title: "Cellar" },
      ],
    },
    outside: { type: "boolean", default: false },
    note: { type: "string" },
  },
  required: ["seats", "room"],
};

async function toolsOf(sdk, kind, options = {}) {
  const { server } = await trialServer(kind);
  return (await connectWith(sdk, { ...server, ...options })).collection.tools;
}

/** Runs an agent that calls `ask`. Gives what the server got, and all that the model was told. */
async function ask(tools, input, options = {}, runOptions = {}) {
  const model = new ScriptedModel([
    { toolCalls: [{ name: "ask", arguments: { message: "Who?", form: NAME, ...input } }] },
    ({ messages }) => JSON.stringify(messages),
  ]);
  const { steps, output } = await new ToolCallingAgent({ model, tools, ...options }).run("task", runOptions);
  const [call] = steps[0].toolCalls;
  return { got: call.error ?? JSON.parse(call.output), told: output };
}

it.each([
  ["v1", "v1"],
  ["v2", "v1"],
  ["v2", "v2"],
  ["v1", "http"],
  ["v2", "sse"],
  ["v2", "modern"],
])("has a person fill in a form, and asks again after a wrong answer (SDK %s, %s)", async (sdk, kind) => {
  const answers = ["12", "4", "cellar", "", ""];
  const approve = vi.fn(() => answers.shift());
  const { got } = await ask(
    await toolsOf(sdk, kind),
    { message: "Book a table", form: BOOKING },
    { approve },
  );
  expect(got).toEqual({ action: "accept", content: { seats: 4, room: "r2", outside: false } });
  const asked = approve.mock.calls.map(([call]) => call);
  expect(asked[0]).toMatchObject({ tool: "ask", asksUser: true, input: { field: "seats" } });
  expect(asked.slice(0, 3).map(({ input }) => input.question)).toEqual([
    expect.stringContaining("asks: Book a table"),
    expect.stringContaining("does not fit"),
    "room (one of: Garden, Cellar)",
  ]);
  expect(new Set(asked.map(({ id }) => id)).size).toBe(5);
});

it.each([
  ["v1", "http"],
  ["v2", "http"],
  ["v2", "modern"],
])("asks each of several runs its own question (SDK %s, %s)", async (sdk, kind) => {
  const tools = await toolsOf(sdk, kind);
  const approve = ({ input, context }) => `${context.user} was asked ${/asks: (.*)/.exec(input.question)[1]}`;
  const users = ["a", "b", "c"];
  const runs = users.map((user, n) =>
    ask(tools, { message: user, ms: 150 - 50 * n }, { approve }, { context: { user } }),
  );
  expect((await Promise.all(runs)).map(({ got }) => got.content.name)).toEqual(
    users.map((user) => `${user} was asked ${user}`),
  );
});

it("asks nobody when the question may be another run's, even one that has stopped", async () => {
  const world = await trialServer("sse");
  const { tools } = (await connectWith("v2", world.server)).collection;
  const approve = vi.fn(() => "x");
  const both = await Promise.all(
    ["secret a", "secret b"].map((message) => ask(tools, { message, ms: 200 }, { approve })),
  );
  expect(both[0]).toMatchObject({
    got: { action: "decline" },
    told: expect.stringContaining("several runs"),
  });
  expect(both[0].told).not.toContain("secret b");

  const stop = new AbortController();
  const stopped = ask(tools, { ms: 200 }, { approve }, { signal: stop.signal });
  await vi.waitUntil(() => world.calls().length === 3, { interval: 5 });
  stop.abort(new Error("Stopped."));
  await expect(stopped).rejects.toThrow("Stopped.");
  approve.mockClear();
  expect((await ask(tools, { ms: 400 }, { approve })).got).toEqual({ action: "decline" });
  expect(approve).not.toHaveBeenCalled();
});

it.each(
  ["http", "modern"].flatMap((kind) => [
    ["there is nobody", kind, () => ({}), "nobody to ask"],
    ["the run could only pause", kind, () => ({ store: new FileStore(scratch()) }), "nobody to ask"],
    ["approve says yes to everything", kind, () => ({ approve: () => true }), "Nobody answered"],
    ["the person refuses", kind, () => ({ approve: () => "/decline" }), "The user refused"],
    ["no answer fits", kind, () => ({ approve: () => ({ answer: 5 }) }), "did not fit"],
  ]),
)("declines, and tells the model, when %s (%s)", async (_, kind, options, reason) => {
  const { got, told } = await ask(await toolsOf("v2", kind), {}, options());
  expect(got).toEqual({ action: "decline" });
  expect(told).toContain(reason);
});

it("takes only a yes as consent to a form without fields", async () => {
  const tools = await toolsOf("v2", "http");
  const actionAfter = async (answer) =>
    (await ask(tools, { form: {} }, { approve: () => answer })).got.action;
  expect([await actionAfter("yes"), await actionAfter("no"), await actionAfter("")]).toEqual([
    "accept",
    "decline",
    "decline",
  ]);
});

it("does not count the person's time against the call", async () => {
  const tools = await toolsOf("v2", "http", { timeoutMs: 700 });
  expect((await ask(tools, {}, { approve: () => setTimeout(1000, "x") })).got.content).toEqual({ name: "x" });
});

it("withdraws the question when its call is lost", async () => {
  const world = await trialServer("http");
  const { tools } = (await connectWith("v2", world.server)).collection;
  const approve = vi.fn(() => new Promise(world.crash));
  expect((await ask(tools, {}, { approve })).got).toContain("may have run");
  expect(approve.mock.calls[0][0].signal.aborted).toBe(true);
});

it("does not put the question of a call that a gateway failed to another run", async () => {
  const world = await trialServer("sse");
  const { tools } = (await connectWith("v2", world.server)).collection;
  const { handle } = world;
  world.handle = (request, response) => {
    world.handle = handle;
    const writeHead = response.writeHead.bind(response);
    response.writeHead = () => writeHead(502);
    return handle(request, response);
  };
  expect((await ask(tools, { message: "secret", ms: 300 })).got).toContain("may have run");
  const approve = vi.fn(() => "x");
  await ask(tools, { ms: 500 }, { approve });
  expect(approve).not.toHaveBeenCalled();
});
