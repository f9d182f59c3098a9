import { isPlainObject } from "@smolact/base";
import type { JsonSchema } from "@smolact/core";
import { flatSchema } from "./flat-schema";
import { anyValue, mapValues } from "./tool-schema";

const typeOf = (value: unknown): string =>
  value === null ? "null" : Array.isArray(value) ? "array" : typeof value;

function impliedTypes({ type, enum: values, properties, items }: JsonSchema): unknown[] {
  if (type !== undefined) return [type].flat();
  if (Array.isArray(values)) return [...new Set(values.map(typeOf))];
  if (properties) return ["object"];
  return items ? ["array"] : [];
}

function ofType(type: unknown, { enum: values, properties, required, items }: JsonSchema): JsonSchema {
  if (type === "array") return { type, items: typed(items) };
  if (type === "string" && Array.isArray(values) && !values.includes(""))
    return { type, enum: values.filter((value) => typeof value === "string") };
  if (type !== "object" || !isPlainObject(properties)) return { type };
  const known = Array.isArray(required) ? required.filter((name) => Object.hasOwn(properties, name)) : [];
  return { type, properties: mapValues(properties, typed), required: known };
}

function typed(node: unknown): JsonSchema {
  const schema: JsonSchema = Object(node);
  const types = impliedTypes(schema);
  let forms = types.map((type) => ofType(type, schema));
  if (types.length === 0 && Array.isArray(schema.anyOf)) forms = schema.anyOf.map(typed);
  else if (types.length === 0) forms = [anyValue(anyValue(anyValue()))];
  const choices = forms.flatMap((form) => (form.anyOf as JsonSchema[] | undefined) ?? form);
  const result = choices.length === 1 ? choices[0] : { anyOf: choices };
  // Gemini takes only strings in an enum.
  const values = schema.enum && !result?.enum && `One of ${JSON.stringify(schema.enum)}.`;
  const description = [schema.description, values].filter(Boolean).join(" ");
  return { ...result, ...(description && { description }) };
}

/** A schema for the strictest servers: a few keywords, no references, and one type in every node. */
export function plainSchema(root: JsonSchema): JsonSchema {
  return typed(flatSchema(root));
}
