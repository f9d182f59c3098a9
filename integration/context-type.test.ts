import { fileURLToPath } from "node:url";
import ts from "typescript";
import { expect, test } from "vitest";

/** The errors of an app that imports the built package. */
function errorsIn(code) {
  const app = fileURLToPath(new URL("../app.mts", import.meta.url));
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    module: ts.ModuleKind.NodeNext,
    target: ts.ScriptTarget.ES2023,
    types: ["node"],
  };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => (file === app ? code : ts.sys.readFile(file));
  return ts
    .getPreEmitDiagnostics(ts.createProgram([app], options, host))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
}

const IMPORTS = `
  import { CodeAgent, type Model, tool } from "smolact";
  import { z } from "zod";
  declare const model: Model;`;

test("a context that the app declares has its type in tools, hooks and runs", () => {
  const errors = errorsIn(`${IMPORTS}
    declare module "smolact" {
      interface Register { context: { limit: number } }
    }
    const pay = tool({
      name: "pay",
      description: "Pays.",
      inputs: z.object({ euros: z.number() }),
      needsApproval: ({ euros }, { context }) => euros > context.limit,
      execute: (_, { context }) => context.limit.toFixed(),
    });
    const agent = new CodeAgent({
      model,
      tools: [pay],
      instructions: ({ context }) => context.limit.toFixed(),
      beforeToolCall: ({ context }) => void context.limit.toFixed(),
      beforeCode: ({ context }) => void context.limit.toFixed(),
      stepCallbacks: [(_, { context }) => void context.limit.toFixed()],
      finalAnswerChecks: [(_, { context }) => context.limit > 0],
    });
    await agent.run("Pay.", { context: { limit: 1 } });
    await agent.run("Pay.", { context: { limit: "one" } });`);
  expect(errors).toEqual(["Type 'string' is not assignable to type 'number'."]);
}, 120_000);

test("a context that is not declared takes anything, and is unknown", () => {
  const errors = errorsIn(`${IMPORTS}
    const agent = new CodeAgent({ model, instructions: ({ context }) => context.name });
    await agent.run("Go.", { context: 5 });`);
  expect(errors).toEqual(["'context' is of type 'unknown'."]);
}, 120_000);
