import fc from "fast-check";
import { expect, it } from "vitest";
import { z } from "zod";
import { chat, must } from "../fixtures/dialects";
import { hello, KEY } from "../fixtures/models";
import { provider } from "../fixtures/provider";
import { OpenAIModel } from "../index";
import { plainSchema } from "./plain-schema";
import { toolSchema } from "./tool-schema";

const nodes = (value) =>
  typeof value === "object" && value ? [value, ...Object.values(value).flatMap(nodes)] : [];
const object = (properties) => ({ type: "object", properties, required: Object.keys(properties) });

/** Pairs of a schema and a value that it takes. */
const { pair } = fc.letrec((tie) => ({
  pair: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      [{ type: "string" }, "a"],
      [{ const: 1 }, 1],
      [{}, [true]],
      [{ type: "array" }, [1, {}]],
      [{ type: ["string", "null"] }, null],
      [{ enum: ["a", 2] }, 2],
    ),
    fc
      .tuple(tie("pair"), tie("pair"))
      .chain(([[a, x], [b, y]]) =>
        fc.constantFrom(
          [{ type: "array", prefixItems: [a, b], items: false }, [x, y]],
          [{ type: "array", items: [a] }, [x, "more"]],
          [{ anyOf: [a, b] }, y],
          [object({ a, b }), { a: x, b: y }],
        ),
      ),
  ),
}));

it("takes every value that the original takes, with no union at the root and items in each array", () => {
  fc.assert(
    fc.property(pair, pair, ([a, x], [b, y]) => {
      const sent = toolSchema({ oneOf: [object({ v: a }), object({ v: b, w: a })] });
      expect(Object.keys(sent)).not.toContain("oneOf");
      for (const schema of [sent, plainSchema(sent)]) {
        for (const node of nodes(schema))
          if (node.type === "array") expect(node.items.constructor).toBe(Object);
        for (const value of [{ v: x }, { v: y, w: x }]) z.fromJSONSchema(schema).parse(value);
      }
    }),
    { seed: 15, numRuns: 60 },
  );
});

it("describes the branches of a union at the root, and keeps references into them whole", () => {
  const get = object({ op: { const: "get" }, id: { type: "string" } });
  const copy = object({ op: { const: "copy" }, to: { $ref: "#/anyOf/0/properties/id" } });
  expect(toolSchema({ anyOf: [get, copy] })).toMatchObject({
    description: 'One of: { op: "get", id } or { op: "copy", to }.',
    required: ["op"],
    properties: { to: { $ref: "#/$defs/id" } },
    $defs: { id: { type: "string" } },
  });
});

it("follows a root that is a reference to itself", () => {
  const node = object({ next: { $ref: "#/$defs/node" } });
  expect(toolSchema({ $ref: "#/$defs/node", $defs: { node } })).toEqual({ ...node, $defs: { node } });
});

it.each([
  "Invalid JSON payload received. Unknown name \"$ref\" at 'tools[0].function_declarations[0].parameters'",
  "JSON schema conversion failed: Unrecognized schema: {}",
])("sends a plain schema to a server that says: %s", async (message) => {
  const { url, requests } = await provider(chat, [{ text: "ok" }], (body) =>
    must(!JSON.stringify(body).includes("$ref"), message),
  );
  const parameters = { ...object({ any: {}, n: { $ref: "#/$defs/n" } }), $defs: { n: { enum: [1, 2] } } };
  const model = new OpenAIModel({ modelId: "m", baseUrl: url, apiKey: KEY });
  await model.generate({ ...hello, tools: [{ name: "f", description: "", parameters }] });
  expect(requests[1].body.tools[0].function.parameters.properties).toEqual({
    any: { anyOf: expect.arrayContaining([{ type: "string" }, { type: "object" }]) },
    n: { type: "number", description: "One of [1,2]." },
  });
});
