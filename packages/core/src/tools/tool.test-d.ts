import { expectTypeOf } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod3";
import { CodeAgent, type Model, Tool, ToolCallingAgent, tool } from "../index";

// Checked by tsc, and never run.

declare const model: Model;
const about = { name: "t", description: "" };

const fromZod = tool({
  ...about,
  inputs: z.object({ city: z.string(), days: z.number().default(1) }),
  execute: (input) => expectTypeOf(input).toEqualTypeOf<{ city: string; days: number }>(),
});
tool({
  ...about,
  inputs: z3.object({ city: z3.string() }),
  execute: (input) => expectTypeOf(input).toEqualTypeOf<{ city: string }>(),
});
tool({
  ...about,
  inputs: {
    city: { type: "string" },
    type: { type: "integer", nullable: true },
    n: { type: "number", default: 1 },
  },
  execute: (input) => expectTypeOf(input).toEqualTypeOf<{ city: string; n: number; type?: number | null }>(),
});
tool({
  ...about,
  inputs: {
    type: "object",
    properties: { tags: { type: "array", items: { enum: ["a", "b"] } }, n: { type: "number" } },
    required: ["tags"],
  },
  execute: (input) => expectTypeOf(input).toEqualTypeOf<{ tags: ("a" | "b")[]; n?: number }>(),
});
const wrapped = tool({ ...about, inputs: z.object({ n: z.number() }) })(async ({ n }) => String(n));
expectTypeOf(wrapped).toEqualTypeOf<Tool<{ n: number }, string>>();

class Notes extends Tool {
  name = "notes";
  description = "";
  inputs = z.object({ word: z.string() });
  async execute({ word }: { word: string }): Promise<string> {
    return word;
  }
}

class Shop {
  @tool({ description: "", inputs: z.object({ n: z.number() }) })
  price({ n }: { n: number }): number {
    return n;
  }

  // @ts-expect-error the method does not take what the schema gives
  @tool({ description: "", inputs: z.object({ n: z.string() }) })
  wrong({ n }: { n: number }): number {
    return n;
  }
}

const output = z.object({ celsius: z.number() });
const worker = new ToolCallingAgent({ model, output, name: "worker", description: "" });
const agent = new CodeAgent({
  model,
  output,
  tools: [fromZod, wrapped, new Notes(), new Shop().price],
  managedAgents: [worker],
  finalAnswerChecks: [(answer) => expectTypeOf(answer).toEqualTypeOf<{ celsius: number }>()],
});

const result = await agent.run("task");
if (result.state === "success") expectTypeOf(result.output).toEqualTypeOf<{ celsius: number }>();
if (result.state === "max_steps")
  expectTypeOf(result.output).toEqualTypeOf<{ celsius: number } | undefined>();
expectTypeOf((await new CodeAgent({ model }).run("task")).output).toBeUnknown();
expectTypeOf((await new CodeAgent({ model, output: { type: "number" } }).run("task")).output).toEqualTypeOf<
  number | undefined
>();

for await (const event of worker.session().stream("task")) {
  if (event.type === "result") expectTypeOf(event.result.output?.celsius).toEqualTypeOf<number | undefined>();
}
agent.on("code", (event) => expectTypeOf(event.code).toBeString());
// @ts-expect-error there is no such event
agent.on("cod", () => {});
