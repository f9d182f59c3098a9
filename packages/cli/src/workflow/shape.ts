import { isPlainObject } from "@smolact/base";
import { suggest } from "../text/nearest";
import type { Problem } from "./problems";

/** The part of JSON Schema that workflow files need. */
export interface Shape {
  type?: "string" | "number" | "integer" | "boolean" | "array" | "object";
  enum?: string[];
  minimum?: number;
  items?: Shape;
  properties?: Record<string, Shape>;
  additionalProperties?: Shape | false;
  required?: string[];
}

export const TEXT: Shape = { type: "string" };
export const FLAG: Shape = { type: "boolean" };
export const COUNT: Shape = { type: "integer", minimum: 1 };
export const AMOUNT: Shape = { type: "number", minimum: 0 };
export const TEXTS: Shape = { type: "array", items: TEXT };
export const oneOf = (...names: string[]): Shape => ({ type: "string", enum: names });
export const mapOf = (values: Shape): Shape => ({ type: "object", additionalProperties: values });
export const objectOf = (properties: Record<string, Shape>, required: string[] = []): Shape => ({
  type: "object",
  properties,
  required,
  additionalProperties: false,
});

const WORDS = {
  string: "text",
  number: "a number",
  integer: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "a map of keys and values",
};

function fits(value: unknown, type: Shape["type"]): boolean {
  if (type === "integer") return Number.isInteger(value);
  if (type === "number") return Number.isFinite(value);
  if (type === "array") return Array.isArray(value);
  return type === "object" ? isPlainObject(value) : !type || typeof value === type;
}

/** Checks a value against its shape, and gives it with `"$NAME"` read from `env`. A key with no value counts as left out. */
export function conform(
  given: unknown,
  shape: Shape,
  path: Problem["path"],
  env: NodeJS.ProcessEnv,
  problems: Problem[],
): unknown {
  const label = path.findLast((key) => typeof key === "string") ?? "The file";
  const refuse = (message: string, at = path): undefined => void problems.push({ path: at, message });
  let value = given;
  if (typeof given === "string") {
    const [, name = ""] = /^\$([A-Za-z_]\w*)$/.exec(given) ?? /^\$\{(\w+)\}$/.exec(given) ?? [];
    if (name && !env[name]) return refuse(`The environment variable ${name} is not set.`);
    const text = name ? (env[name] as string) : given.replace(/^\$(?=\$[\w{}]+$)/, "");
    value =
      shape.type && shape.type !== "string" && /^(true|false|-?(0|[1-9]\d*)(\.\d+)?)$/.test(text)
        ? JSON.parse(text)
        : text;
  } else if (shape.type === "string" && typeof given === "number") value = String(given);

  if (!fits(value, shape.type)) return refuse(`${label} must be ${WORDS[shape.type ?? "string"]}.`);
  if (shape.enum && !shape.enum.includes(value as string))
    return refuse(`${label} cannot be "${given}". ${suggest(String(given), shape.enum)}`);
  if (shape.minimum !== undefined && (value as number) < shape.minimum)
    return refuse(`${label} must be ${shape.minimum} or more.`);
  if (Array.isArray(value))
    return value.map((item, index) => conform(item, shape.items ?? {}, [...path, index], env, problems));
  if (!isPlainObject(value)) return value;

  const { properties = {}, additionalProperties: other = {}, required = [] } = shape;
  for (const key of required) if ((value[key] ?? null) === null) refuse(`${label} needs "${key}".`);
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) => {
      const inner = Object.hasOwn(properties, key) ? properties[key] : other;
      if (!inner)
        refuse(`"${key}" is not a known key. ${suggest(key, Object.keys(properties))}`, [...path, key]);
      const filled = item ?? (inner === other && inner && inner.properties ? {} : undefined);
      return !inner || filled === undefined
        ? []
        : [[key, conform(filled, inner, [...path, key], env, problems)]];
    }),
  );
}
