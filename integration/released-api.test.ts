import { cpSync, readdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { brokenDeclarations } from "../scripts/released/declarations.mjs";
import { ROOT, scratch, start } from "./support";

const DECLARATIONS = join(ROOT, "integration/released/0.1.0/declarations");
const ENTRIES = ["index", "queue", "testing", "tools", "ui", "workflow"].map((name) => `${name}.d.ts`);

function besideDependencies() {
  const folder = scratch();
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"));
  return folder;
}

/** What the check says of the released declarations after these replacements. */
function problemsAfter(...edits) {
  const folder = besideDependencies();
  const files = readdirSync(DECLARATIONS).map((name) => ({
    name,
    text: readFileSync(join(DECLARATIONS, name), "utf8"),
  }));
  for (const [from, to] of edits) {
    const file = files.find(({ text }) => text.replace(from, to) !== text);
    if (!file) throw new Error(`No declaration has ${from}.`);
    file.text = file.text.replace(from, to);
  }
  for (const { name, text } of files) writeFileSync(join(folder, name), text);
  return brokenDeclarations(DECLARATIONS, folder, ENTRIES).join("\n");
}

it.each([
  ["a removed export", /(export \{.*), toNotebook\b/, "$1", "toNotebook is gone from index.d.ts"],
  [
    "a class that is only a type",
    /(export \{.*) FileStore,/,
    "$1 type FileStore,",
    "FileStore is no longer a value",
  ],
  ["a removed option", "planningInterval?: number;", "", ".planningInterval is gone"],
  ["a removed nested option", "writable?: boolean;", "", ".writable is gone"],
  [
    "a narrowed option",
    '"markdown" | "structured" |',
    '"markdown" |',
    'codeFormat can no longer be "structured"',
  ],
  ["a list that must be mutable", "tools?: readonly ToolLike[]", "tools?: ToolLike[]", "tools was readonly"],
  ["an option that became required", "cooldownMs?:", "cooldownMs:", "cooldownMs is now required"],
  ["a new required option", "cooldownMs?: number;", "$& order: string;", "order is new, and required"],
  ["a new required argument", "cancel(runId: string", "$&, why: string", "cancel requires more arguments"],
  ["a new duty of a user's store", "interface RunStore {", "$& size(): number;", "size is new, and required"],
  ["a removed method", "cancel(runId: string): Promise<void>;", "", "cancel is gone"],
  ["a removed event", 'type: "tool_output";', 'type: "output";', "(tool_output) is gone"],
  ["a removed event field", "parentCallId?: string;", "", "(run_start).parentCallId is gone"],
  [
    "an event field that may be absent",
    "sessionId: string;",
    "sessionId?: string;",
    "sessionId may now be absent",
  ],
  ["an output of a wider type", "sessionId: string;", "sessionId: string | number;", "sessionId was string"],
  ["a removed field of one state", "pending: PendingCall[];", "", "(paused).pending is gone"],
  ["a hook that is told less", /(beforeToolCall\?[^}]*)callId: string;/, "$1", "callId is gone"],
])("refuses %s", (_, from, to, problem) => {
  expect(problemsAfter([from, to])).toContain(problem);
});

it("lets additions and private changes pass", () => {
  expect(
    problemsAfter(
      ["planningInterval?: number;", "$& patience?: number;"],
      ['"markdown" | "structured"', '$& | "xml"'],
      ["cooldownMs?: number", "$& | string"],
      ['type: "tool_output";', 'type: "retry"; attempt: number; } | { $&'],
      ["sessionId: string;", "$& depth: number;"],
      ["interface ActionStep extends Timed {", "$& language?: string;"],
      ["interface RunStore {", "$& size?(): number;"],
      ["cancel(runId: string", "$&, why?: string"],
      [/declare class ManagedAgent [^}]*\}> \{/, "$& reset(): void;"],
      [/declare abstract class MultiStepAgent.*\{/, "$& fork(): void; private secret;"],
      [/type ModelErrorKind =/, '$& "billing" |'],
      ["declare function toNotebook", "export declare function toHtml(): string;\n$&"],
      ["Reads a text file.", "Reads text."],
      [/\bRunSettings\b/g, "Settings"],
    ),
  ).toBe("");
});

it("fails for a lost flag, short form, command, export, prompt, entry point or workflow key, and names only those", async () => {
  const folder = besideDependencies();
  for (const path of ["dist", "package.json", "docs/workflow.schema.json"])
    cpSync(join(ROOT, path), join(folder, path), { recursive: true });
  const wrap = (name, code) => {
    renameSync(join(folder, `dist/${name}.js`), join(folder, `dist/real-${name}.js`));
    writeFileSync(join(folder, `dist/${name}.js`), code);
  };
  const edit = (path, change) => {
    const json = JSON.parse(readFileSync(join(folder, path), "utf8"));
    change(json);
    writeFileSync(join(folder, path), JSON.stringify(json));
  };
  wrap(
    "cli",
    `import util from "node:util";
    import { syncBuiltinESMExports } from "node:module";
    const { parseArgs } = util;
    util.parseArgs = ({ options: { json, ...kept }, ...rest }) =>
      parseArgs({ ...rest, options: { ...kept, file: { type: "string" }, added: { type: "boolean" } } });
    syncBuiltinESMExports();
    if (process.argv[2] === "replay") process.argv.splice(2, 0, "run");
    await import("./real-cli.js");`,
  );
  wrap("testing", 'export { ScriptedModel, recordModel, recordModel as added } from "./real-testing.js";');
  wrap(
    "index",
    `import { defaultPrompts } from "./real-index.js";
    export * from "./real-index.js";
    delete defaultPrompts.noCall;
    defaultPrompts.summary = "{{notes}}";`,
  );
  edit("package.json", ({ exports }) => delete exports["./workflow.schema.json"]);
  edit("docs/workflow.schema.json", ({ properties }) => {
    delete properties.model.properties.extraBody;
    properties.model.required = ["modelId"];
    properties.added = { type: "string" };
  });

  const { code, stderr } = await start("node", ["scripts/check-released.mjs", folder]).done;
  expect(code).toBe(1);
  expect(stderr.match(/(?<=^Breaks 0\.1\.0: ).*/gm)).toEqual(
    [
      "command replay",
      "entry smolact/testing exports replayModel",
      "entry smolact/workflow.schema.json",
      "flag --file is also -f",
      "flag --file may be repeated",
      "flag --json is a switch",
      "prompt noCall",
      "prompt summary has {{summary}}",
      "workflow.model.extraBody",
      "workflow.model.extraBody is optional",
      "workflow.model.extraBody may be of type object",
      "workflow.model.modelId is optional",
    ].map((fact) => `no longer true: ${fact}`),
  );
});
