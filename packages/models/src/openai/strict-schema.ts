import { isPlainObject } from "@smolact/base";
import type { JsonSchema } from "@smolact/core";

const NOT_STRICT = [
  "oneOf",
  "allOf",
  "not",
  "if",
  "patternProperties",
  "propertyNames",
  "prefixItems",
  "uniqueItems",
];

function fits(schema: unknown): boolean {
  if (!isPlainObject(schema) || NOT_STRICT.some((keyword) => keyword in schema)) return false;
  if (!["type", "anyOf", "$ref", "enum"].some((keyword) => keyword in schema)) return false;
  const {
    properties = {},
    $defs = {},
    anyOf = [],
    items,
    required = [],
  } = schema as Record<string, object | undefined>;
  const closed =
    schema.additionalProperties === false &&
    Object.keys(properties).every((key) => (required as string[]).includes(key));
  if ([schema.type].flat().includes("object") && !closed) return false;
  return [properties, $defs, anyOf]
    .flatMap(Object.values)
    .concat(items ?? [])
    .every(fits);
}

/** A response format. It is strict only if the schema already meets the rules, since to bend a schema changes its meaning. */
export function responseFormat(schema: JsonSchema): { name: string; schema: JsonSchema; strict: boolean } {
  return { name: "reply", schema, strict: schema.type === "object" && !schema.anyOf && fits(schema) };
}
