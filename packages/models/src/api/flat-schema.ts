import { isPlainObject } from "@smolact/base";
import { followReference, type JsonSchema, notesOn } from "@smolact/core";

const MAX_NODES = 1000;

/** A schema in the few keywords that local servers read: references are written out, and the rest moves into descriptions. */
export function flatSchema(root: JsonSchema): JsonSchema {
  let nodes = 0;
  function flatten(schema: unknown, open: unknown[]): JsonSchema {
    if (!isPlainObject(schema) || open.includes(schema)) return {};
    nodes++;
    if (nodes > MAX_NODES) return {};
    const inner = (each: unknown): JsonSchema => flatten(each, [...open, schema]);
    const { $ref, type, properties, required, items } = schema;
    const choices = schema.anyOf ?? schema.oneOf;
    const description = notesOn(schema);
    return {
      ...(typeof $ref === "string" && inner(followReference(root, $ref))),
      ...(type !== undefined && { type }),
      ...(description && { description }),
      ...(("const" in schema || "enum" in schema) && { enum: schema.enum ?? [schema.const] }),
      ...(Array.isArray(choices) && { anyOf: choices.map(inner) }),
      ...(items !== undefined && { items: inner(items) }),
      ...(isPlainObject(properties) && {
        properties: Object.fromEntries(
          Object.entries(properties).map(([name, property]) => [name, inner(property)]),
        ),
        required: required ?? [],
      }),
    };
  }
  return flatten(root, []);
}
