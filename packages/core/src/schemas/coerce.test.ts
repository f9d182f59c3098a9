import fc from "fast-check";
import { expect, it } from "vitest";
import { z } from "zod";
import { CodeAgent } from "../agents/code-agent";
import { ToolCallingAgent } from "../agents/tool-calling-agent";
import { answer, calls, js, simple } from "../fixtures/replies";
import { ScriptedModel } from "../testing/scripted-model";
import { coerce } from "./coerce";
import { compileSchema } from "./schema";

const REFUSED = Symbol("refused");

async function received(field, value) {
  const got = [];
  const inputs = "~standard" in field ? z.object({ x: field }) : { type: "object", properties: { x: field } };
  const tools = [simple("take", ({ x }) => got.push(x), { inputs })];
  await new ToolCallingAgent({
    tools,
    model: new ScriptedModel([calls(["take", { x: value }]), "done"]),
  }).run("task");
  return got.length > 0 ? got[0] : REFUSED;
}

const Shape = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("a"), n: z.number() }),
  z.object({ kind: z.literal("b"), n: z.string() }),
]);

it.each([
  [z.number(), "5", 5],
  [z.number(), " -2.50 ", -2.5],
  [z.boolean(), "False", false],
  [z.array(z.number()), '["1", 2]', [1, 2]],
  [z.object({ n: z.number(), note: z.string().optional() }), '{"n": "1", "note": null}', { n: 1 }],
  [z.number().optional(), null, undefined],
  [z.number().default(3), null, 3],
  [z.number().nullable().default(3), null, null],
  [z.number().nullable(), "null", null],
  [z.string().nullable(), 90210, "90210"],
  [z.union([z.string(), z.array(z.string())]), 7, "7"],
  [z.union([z.literal("all"), z.number()]), "5", 5],
  [z.tuple([z.string(), z.number()]), [1, "1"], ["1", 1]],
  [z.record(z.string(), z.number()), { a: "1" }, { a: 1 }],
  [z.bigint(), "12345678901234567890", 12345678901234567890n],
  [Shape, { kind: "a", n: "1" }, { kind: "a", n: 1 }],
  [{ enum: [1, 2] }, "2", 2],
  [{ allOf: [{ type: "integer" }, { minimum: 1 }] }, "2", 2],
  // What is valid as it stands is never touched.
  [z.union([z.number(), z.string()]), "5", "5"],
  [z.preprocess((text) => JSON.parse(text), z.array(z.number())), "[1]", [1]],
  [z.string(), "null", "null"],
  ...["007", "1,000", "", "0x10", "1e999", "1234567890123456789", null].map((value) => [
    z.number(),
    value,
    REFUSED,
  ]),
  [z.array(z.number()), "[1, 2", REFUSED],
  [z.array(z.number()), "[1234567890123456789]", REFUSED],
  [z.boolean(), "yes", REFUSED],
  [z.string(), 1.1, REFUSED],
])("reads a written input as its schema shows it was meant %#", async (field, value, expected) => {
  expect(await received(field, value)).toEqual(expected);
});

it("mends a written answer too, and nothing that code computed", async () => {
  const output = z.object({ n: z.number() });
  expect(
    (await new ToolCallingAgent({ output, model: new ScriptedModel([answer({ n: "5" })]) }).run("task"))
      .output,
  ).toEqual({ n: 5 });
  const tools = [simple("take", ({ n }) => n, { inputs: output })];
  const model = new ScriptedModel([
    js('final_answer(await take({ n: "5" }).catch((error) => error.message))'),
  ]);
  expect((await new CodeAgent({ tools, model }).run("task")).output).toContain("Bad arguments");
});

it("leaves every valid value as it is, and reads back its JSON text", async () => {
  const { json } = await compileSchema(
    z.array(z.object({ id: z.string(), n: z.number().nullable(), shape: Shape })),
  );
  const shape = fc.oneof(
    fc.record({ kind: fc.constant("a"), n: fc.integer() }),
    fc.record({ kind: fc.constant("b"), n: fc.json() }),
  );
  const rows = fc.array(fc.record({ id: fc.json({ maxDepth: 1 }), n: fc.option(fc.integer()), shape }), {
    maxLength: 3,
  });
  fc.assert(
    fc.property(rows, (value) => {
      expect(coerce(value, json)).toBe(value);
      expect(coerce(JSON.stringify(value), json)).toEqual(value);
    }),
    { seed: 15 },
  );
});

it("ends on a schema that refers to itself", () => {
  expect(coerce("5", { anyOf: [{ $ref: "#" }, { $ref: "#" }] })).toBe("5");
});

it("leaves JSON text as it is if a key is given twice", () => {
  expect(coerce('{"n": 1, "n": 2}', { type: "object" })).toBe('{"n": 1, "n": 2}');
});
