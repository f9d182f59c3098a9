import { existsSync } from "node:fs";
import { ScriptedModel, tool } from "@smolact/core";
import fc from "fast-check";
import { expect, it } from "vitest";
import { save } from "../fixtures/save";
import { checkDefinition, jsonSchema } from "./definition";
import { loadWorkflow, validateWorkflow } from "./load";

const js = (code) => `~~~js\n${code}\n~~~`;

const TEAM = `name: team
tools:
  notes: { type: read_file, config: { root: . } }
  double: { type: times, config: { factor: $FACTOR } }
agents:
  note-taker:
    type: ToolUseAgent
    description: Keeps notes.
    persistent: true
  boss:
    customInstructions: |
      Réponds vite.
    tools: [notes, double]
    agents: [note-taker]
entrypoint: boss
`;

it.each([
  ["UTF-8", TEAM],
  [
    "a copy from a web page",
    `\`\`\`yaml\n${TEAM.replace(/^ +|(?<=^name:) /gm, (spaces) => "\xa0".repeat(spaces.length))}\`\`\`\n`,
  ],
  ["Windows", `\uFEFF${TEAM.replaceAll("\n", "\r\n")}`],
  ["UTF-16", Buffer.from(`\uFEFF${TEAM}`, "utf16le")],
  ["Windows-1252", Buffer.from(TEAM, "latin1")],
])("runs a team with a persistent worker, saved as %s", async (_, content) => {
  const at = save({ "flow.yaml": content, "a.txt": "hello" });
  const code =
    'final_answer([(await notes("a.txt")).content, await double(4), await note_taker("one"), await note_taker("two")])';
  const model = new ScriptedModel(({ messages, tools }) => (tools ? `seen ${messages.length}` : js(code)));
  const times = ({ factor }) =>
    tool({
      name: "times",
      description: "",
      inputs: { n: { type: "number" } },
      execute: ({ n }) => n * factor,
    });
  const workflow = await loadWorkflow(at(), { model, env: { FACTOR: "2" }, toolTypes: { times } });
  const { output } = await workflow.run("task");
  expect(output.slice(0, 3)).toEqual(["hello", 8, "seen 2"]);
  expect(output[3]).toMatch(/seen [45]/);
  expect((await workflow.run("task")).output).toEqual(output);
  expect(model.requests[0].messages[0].content).toContain("Réponds vite.");
  await workflow.close();
});

it("gives every mistake with its line, its cause and the nearest name", async () => {
  const at = save({
    "flow.yaml": `model:
  apiKey: $NO_SUCH_KEY
tools:
  web: { type: exa_serch }
  db: { type: sql, config: { maxRow: 1 } }
agents:
  a:
    maxStep: 3
    tools: [wbe]
    agents: [b]
  b:
    type: CodAgent
    temperature: hot
    agents:
      - a
  c: { commandDelay: 1 }
entrypoint: d
`,
  });
  expect(
    (await validateWorkflow(at(), { env: {} }).catch(({ message }) => message))
      .replaceAll(at(), "")
      .split("\n"),
  ).toEqual([
    ":2: The environment variable NO_SUCH_KEY is not set.",
    ':4: There is no tool type "exa_serch". Did you mean "exa_search"?',
    ':5: "maxRow" is not a known key. Did you mean "maxRows"?',
    ':8: "maxStep" is not a known key. Did you mean "maxSteps"?',
    ':9: There is no tool "wbe". Did you mean "web"?',
    ':12: type cannot be "CodAgent". Did you mean "CodeAgent"?',
    ":13: temperature must be a number.",
    ":15: Agents cannot manage each other in a cycle: a → b → a.",
    ":16: commandDelay is only for a TerminalAgent.",
    ':17: There is no agent "d". Did you mean "a"?',
  ]);
});

it.each([
  ["", ":1: The file must be a map"],
  ["agents:\n\ta: 1", ":2: Tabs"],
  ["agents: {}\nagents: {}", ":2: Map keys must be unique"],
  ["agents: { a: { output: &x { y: *x } } }\nentrypoint: a", "nests without end"],
  ["entrypoint: a\nagents: { a: {} }\nmodel:\n  modelId: nope/x", ':3: "nope/x" names no known provider'],
  ["entrypoint: a\nagents: { a: {} }", "No model is named"],
  ["#".repeat(1_000_001), "over the limit"],
])("refuses bad file %#", async (text, message) => {
  await expect(loadWorkflow(save({ "flow.yaml": text })())).rejects.toThrow(message);
});

it("loads custom tools with no build step, and validates without running them", async () => {
  const at = save({
    "flow.yaml": "agents: { a: { tools: [greet, Shout] } }\nentrypoint: a",
    "tools/_mark.ts": 'require("fs").writeFileSync(__dirname + "/ran", ""); export const mark: string = "!";',
    "tools/hello.ts": Buffer.from(
      `\uFEFFimport { mark } from "./_mark.js";
      export const TOOL_METADATA = { name: "greet", description: "Greets.", outputType: "string",
        inputs: { who: { type: "string", required: true }, word: { type: "string", required: false, default: "Hé" } } };
      export async function execute(args: { who: string; word: string }) { return args.word + " " + args.who + mark }`,
      "utf16le",
    ),
    "tools/Shout.js":
      'export default class { name = "shout"; description = ""; inputs = { text: { type: "string" } }; execute({ text }) { return text.toUpperCase() } }',
  });
  await validateWorkflow(at(), { customToolsFolder: at("tools") });
  expect(existsSync(at("tools/ran"))).toBe(false);
  const model = new ScriptedModel([js('final_answer(await shout(await greet({ who: "you" })))')]);
  const { output } = await (await loadWorkflow(at(), { model, customToolsFolder: at("tools") })).run("task");
  expect([output, existsSync(at("tools/ran"))]).toEqual(["HÉ YOU!", true]);
});

it("reports, and never throws, whatever stands in a definition", () => {
  const key = fc.constantFrom(
    "type",
    "tools",
    "agents",
    "config",
    "model",
    "a",
    "constructor",
    "__proto__",
    "entrypoint",
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      key,
      fc.jsonValue({ maxDepth: 0 }),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(key, tie("value"), { maxKeys: 3 }),
    ),
  }));
  const file = fc.record({
    agents: fc.dictionary(key, value),
    tools: fc.dictionary(key, value),
    entrypoint: key,
  });
  fc.assert(
    fc.property(file, (data) => {
      const { definition, problems } = checkDefinition(data, {}, []);
      return problems.length > 0 || Object.hasOwn(definition.agents, definition.entrypoint);
    }),
    { seed: 9, numRuns: 1000 },
  );
});

it("ships the JSON Schema that it checks against", async () => {
  await expect(`${JSON.stringify(jsonSchema())}\n`).toMatchFileSnapshot(
    "../../../../docs/workflow.schema.json",
  );
});
