import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, it, vi } from "vitest";
import { CodeAgent, FileStore, LocalExecutor, ToolCallingAgent, tool } from "../dist/index.js";
import { scratch } from "./support";

/** Each computes something from its surroundings. It runs before the pause, and again after it. */
const SOURCES = [
  "given",
  'require("prices").total',
  '(() => { try { return require("prices").total } catch { return -1 } })()',
  "new Date(2024, 0, 1).getTime()",
  "new Date(0).toLocaleString()",
  '["z", "ä", "a"].sort((a, b) => a.localeCompare(b)).join()',
  "Array.from({ length: 2e5 }, (_, n) => n).length",
  "await look()",
  'await helper("t")',
];

const BASE = {
  Agent: CodeAgent,
  codeFormat: "markdown",
  workerFormat: "tool",
  total: 50,
  imports: ["prices"],
  limits: {},
  zone: "UTC",
  without: undefined,
  currency: "EUR",
  field: "value",
  options: {},
};

const CHANGES = [
  { Agent: ToolCallingAgent },
  ...["markdown", "structured", "tool"].map((codeFormat) => ({ codeFormat })),
  { workerFormat: "markdown" },
  { total: 5000 },
  { imports: [] },
  ...[
    { maxToolCalls: 1 },
    { memoryMb: 2 },
    { maxOperations: 10_000 },
    { maxOutputLength: 1 },
    { timeoutMs: 60_000 },
  ].map((limits) => ({ limits })),
  { zone: "Asia/Tokyo" },
  ...["pay", "look", "confirm", "helper"].map((without) => ({ without })),
  { currency: "USD" },
  { field: "cents" },
  ...[
    { instructions: "New." },
    { planningInterval: 1 },
    { maxSteps: 1 },
    { maxObservationLength: 50 },
    { maxDeclaredTools: 0 },
    { maxContextTokens: 100, memoryStrategy: "truncate" },
  ].map((options) => ({ options })),
];

function replyIn(format, code) {
  if (format === "tool")
    return { content: "", toolCalls: [{ id: "", name: "run_code", arguments: { code } }] };
  return { content: format === "structured" ? JSON.stringify({ thought: "", code }) : `~~~js\n${code}\n~~~` };
}

/** A scripted model that gives these steps in order, over all deploys. */
function scripted(format, steps, done) {
  const generate = async ({ messages }) =>
    /plan/.test(messages.at(-1).content) && !/carry out/.test(messages.at(-1).content)
      ? { content: "A plan." }
      : replyIn(format, steps[done.push(1) - 1] ?? "final_answer(0)");
  return { modelId: "scripted", generate };
}

function deploy(config, { before, after, printed }, world, more) {
  vi.stubEnv("TZ", config.zone);
  const packagesFrom = scratch();
  const root = join(packagesFrom, "node_modules/prices");
  mkdirSync(root, { recursive: true });
  writeFileSync(join(root, "package.json"), '{ "name": "prices", "version": "1.0.0" }');
  writeFileSync(join(root, "index.js"), `exports.total = ${config.total}`);
  const effect = (name, rest) =>
    tool({ name, description: name, execute: (input) => world.effects.push([name, input]), ...rest });
  const confirm = effect("confirm", { needsApproval: true });
  const inputs = { [config.field]: { type: "any" }, currency: { type: "string", default: config.currency } };
  const helper = new CodeAgent({
    name: "helper",
    description: "Helps.",
    codeFormat: config.workerFormat,
    tools: [confirm],
    model: {
      modelId: "scripted",
      generate: async () => replyIn(config.workerFormat, "await confirm(); final_answer(3)"),
    },
  });
  const steps = [
    `const a = ${before}; ${printed ? "console.log(a)" : ""}`,
    `await pay({ value: a }); await confirm(); await pay({ value: [a, ${after}] }); final_answer(1)`,
  ];
  return new config.Agent({
    model: scripted(config.codeFormat, steps, world.replies),
    codeFormat: config.codeFormat,
    executor: new LocalExecutor({ authorizedImports: config.imports, packagesFrom, ...config.limits }),
    tools: [
      confirm,
      effect("pay", { inputs }),
      tool({ name: "look", description: "", execute: () => 2 }),
    ].filter(({ name }) => name !== config.without),
    managedAgents: config.without === "helper" ? [] : [helper],
    ...config.options,
    ...more,
  });
}

const approved = ({ pending }) => ({
  decisions: Object.fromEntries(pending.map(({ id }) => [id, { approved: true }])),
});

it("has the effects of a run with no pause, or diverges with none, whatever one thing a deploy changes", async () => {
  const outcomes = new Set();
  const programs = fc.record({
    before: fc.constantFrom(...SOURCES),
    after: fc.constantFrom(...SOURCES),
    printed: fc.boolean(),
    codeFormat: fc.constantFrom("markdown", "structured", "tool"),
  });
  const check = async (program, change) => {
    const base = { ...BASE, codeFormat: program.codeFormat };
    const task = ["task", { additionalArgs: { given: 1 } }];
    const unpaused = { effects: [], replies: [] };
    await deploy(base, program, unpaused, { approve: () => true }).run(...task);

    const world = { effects: [], replies: [] };
    const store = new FileStore(scratch());
    let result = await deploy(base, program, world, { store }).run(...task);
    // The deploy comes in the last step, so that no later one is written for the new agent.
    while (world.replies.length < 2)
      result = await deploy(base, program, world, { store }).resume(result.runId, approved(result));
    while (result.state === "paused") {
      const made = world.effects.length;
      result = await deploy({ ...base, ...change }, program, world, { store })
        .resume(result.runId, approved(result))
        .catch((error) => error);
      if (!(result instanceof Error)) continue;
      expect([result.kind, world.effects.length]).toEqual(["diverged", made]);
      outcomes.add("diverged");
      return;
    }
    expect(world.effects).toEqual(unpaused.effects);
    outcomes.add("same");
  };
  try {
    await fc.assert(fc.asyncProperty(programs, fc.constantFrom(...CHANGES), check), {
      seed: 14,
      numRuns: 200,
    });
  } finally {
    vi.unstubAllEnvs();
  }
  expect(outcomes).toEqual(new Set(["same", "diverged"]));
});
