import { type } from "arktype";
import { transformWithEsbuild } from "vite";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod3";
import { CodeAgent } from "../agents/code-agent";
import { add, js, simple } from "../fixtures/replies";
import { declarationOf } from "../schemas/declaration";
import { ScriptedModel } from "../testing/scripted-model";
import { Tool, tool } from "./tool";

/** Runs code against tools, and gives the last expression's value or the message of what it throws. */
async function evaluate(tools, code) {
  const model = new ScriptedModel([
    js(`final_answer(await (async () => ${code})().catch((e) => e.message))`),
  ]);
  const { output } = await new CodeAgent({ model, tools }).run("task");
  return { output, prompt: model.requests[0].messages[0].content };
}

describe.each([
  ["zod 4", z.object({ city: z.string(), unit: z.enum(["c", "f"]).optional() })],
  ["zod mini", mini.object({ city: mini.string(), unit: mini.optional(mini.enum(["c", "f"])) })],
  ["zod 3", z3.object({ city: z3.string(), unit: z3.enum(["c", "f"]).optional() })],
  ["ArkType", type({ city: "string", "unit?": "'c' | 'f'" })],
  [
    "JSON Schema",
    {
      type: "object",
      properties: { city: { type: "string" }, unit: { enum: ["c", "f"] } },
      required: ["city"],
    },
  ],
  [
    "a smolagents map",
    { city: { type: "string" }, unit: { type: "string", enum: ["c", "f"], required: false } },
  ],
])("inputs as %s", (_, inputs) => {
  const tools = [tool({ name: "weather", description: "Weather.", inputs, execute: (input) => input })];

  it("are declared to the model, and taken whole or bare", async () => {
    const { output, prompt } = await evaluate(
      tools,
      "[await weather({ city: 'A', unit: 'f' }), await weather('B')]",
    );
    expect(output).toEqual([{ city: "A", unit: "f" }, { city: "B" }]);
    expect(prompt).toContain('function weather(input: { city: string; unit?: "c" | "f" }): Promise<unknown>');
  });

  it("are validated, with an error that names the field and the right form", async () => {
    const { output } = await evaluate(tools, "weather({ city: 5 })");
    expect(output).toMatch(/^Bad arguments for weather\. city: .*string.*It takes \{ city: string/s);
  });
});

it("fills in defaults and refuses unknown fields of a map, even one with an input named type", async () => {
  const inputs = {
    type: { type: "string" },
    n: { type: "integer", default: 3 },
    any: { type: "any", nullable: true },
  };
  const tools = [tool({ name: "f", description: "", inputs, execute: (input) => input })];
  expect((await evaluate(tools, "f({ type: 'a', any: undefined })")).output).toEqual({ type: "a", n: 3 });
  expect((await evaluate(tools, "f({ type: 'a', m: 1 })")).output).toContain("f. m: no such field. It takes");
});

it("declares nested shapes, notes, dates and the return type", async () => {
  const node = z.object({
    get children() {
      return z.array(node);
    },
  });
  const inputs = z.object({
    at: z.date(),
    rows: z.array(z.object({ "a-b": z.number().int().min(1).describe("A */ note") })),
    node,
  });
  const output = z.array(z.union([z.string(), z.null()]));
  const { prompt } = await evaluate(
    [tool({ name: "f", description: "Two\nlines.", inputs, output, execute() {} })],
    "1",
  );
  expect(prompt).toContain(
    '/** Two lines. */\nfunction f(input: { at: Date; rows: { "a-b": number /* A * / note; integer; >= 1 */ }[]; node: { children: Recursive[] } }): Promise<(string | null)[]>',
  );
});

it("bounds the declaration of a schema that expands without end", () => {
  const level = (n) => ({ properties: { a: { $ref: `#/$defs/${n + 1}` }, b: { $ref: `#/$defs/${n + 1}` } } });
  const $defs = Object.fromEntries(Array.from({ length: 60 }, (_, n) => [n, level(n)]));
  expect(declarationOf("f", "", { ...level(0), $defs }).length).toBeLessThan(10_000);
});

it("takes a class, and sets it up once, on first use, trying again after a failure", async () => {
  let setups = 0;
  class Notes extends Tool {
    name = "notes";
    description = "Notes.";
    inputs = z.object({ word: z.string() });
    async setup() {
      if (++setups === 1) throw new Error("not yet");
      this.prefix = "#";
    }
    execute({ word }) {
      return this.prefix + word;
    }
  }
  const tools = [new Notes()];
  await evaluate(tools, "1");
  expect(setups).toBe(0);
  expect((await evaluate(tools, "notes('a')")).output).toBe("not yet");
  expect((await evaluate(tools, "Promise.all(['a', 'b'].map(notes))")).output).toEqual(["#a", "#b"]);
  expect(setups).toBe(2);
});

it("wraps a plain function under its own name", async () => {
  const wrapped = tool({ description: "Doubles.", inputs: { n: { type: "number" } } })(function double({
    n,
  }) {
    return n * 2;
  });
  expect((await evaluate([wrapped], "double(4)")).output).toBe(8);
});

it.each([false, true])("decorates a method (experimentalDecorators: %s)", async (experimentalDecorators) => {
  const source = `globalThis.makeShop = (tool) => { class Shop {
    constructor(public base: number) {}
    @tool({ description: "Price.", inputs: { n: { type: "number" } } })
    price({ n }) { return this.base * n }
  } return Shop }`;
  const options = { target: "es2022", tsconfigRaw: { compilerOptions: { experimentalDecorators } } };
  new Function((await transformWithEsbuild(source, "shop.ts", options)).code)();
  const Shop = globalThis.makeShop(tool);
  const [shop, other] = [new Shop(2), new Shop(5)];
  expect((await evaluate([shop.price], "price(3)")).output).toBe(6);
  expect(other.price({ n: 1 })).toBe(5);
});

it("ends a call at its timeout and aborts its signal", async () => {
  let seen: AbortSignal;
  const slow = (_, { signal }) => {
    seen = signal;
    return new Promise(() => {});
  };
  expect((await evaluate([simple("slow", slow, { timeoutMs: 20 })], "slow()")).output).toBe(
    "slow took longer than its limit of 20 ms.",
  );
  expect(seen.aborted).toBe(true);
});

it.each([
  [{ name: "get-weather" }, 'Try "get_weather"'],
  [{ name: "delete" }, "reserved"],
  [{ name: "final_answer" }, "reserved"],
  [{ description: undefined }, "needs a description"],
  [{ inputs: { city: z.string() } }, "z.object"],
  [{ inputs: { city: "string" } }, "needs a type"],
  [{ inputs: { city: { type: "text" } } }, "Known types"],
])("refuses a bad tool where it is made: %#", (fault, words) => {
  expect(() => simple("ok", () => 1, fault)).toThrow(words);
});

it("refuses a duplicate name and a bare function", () => {
  const model = new ScriptedModel([]);
  expect(() => new CodeAgent({ model, tools: [add, simple("add", () => 1)] })).toThrow('named "add"');
  expect(() => new CodeAgent({ model, tools: [Math.max] })).toThrow("max is not a tool");
});
