import type { JsonSchema } from "@smolact/core";

// Short ways to write the schemas of the toolbox's results.

export const STRING = { type: "string" };
export const NUMBER = { type: "number" };
export const listOf = (items: JsonSchema): JsonSchema => ({ type: "array", items });

/** A name that ends in `?` is optional. */
export function objectOf(fields: Record<string, JsonSchema>): JsonSchema {
  const properties = Object.fromEntries(
    Object.entries(fields).map(([name, schema]) => [name.replace("?", ""), schema]),
  );
  return { type: "object", properties, required: Object.keys(fields).filter((name) => !name.endsWith("?")) };
}
