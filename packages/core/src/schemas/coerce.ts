// Models send "5" for 5, and null for an input that they mean to leave out. Where the schema alone shows what was
// meant, and nothing is lost, that is mended. All else stays as it is, for validation to refuse.

import { isPlainObject } from "@smolact/base";
import { followReference } from "./declaration";
import { parseLiteral } from "./literals";
import type { JsonSchema } from "./schema";

const MAX_DEPTH = 20;
const MAX_CHOICES = 200;
const ANY = "any";

function typeOfValue(value: unknown): string {
  if (value === null) return "null";
  return Array.isArray(value) ? "array" : typeof value;
}

/** The plain schemas of which a value has to fit one. */
function choicesOf(schema: unknown, root: JsonSchema): JsonSchema[] {
  const choices: JsonSchema[] = [];
  const queue = [schema];
  for (const each of queue) {
    if (!isPlainObject(each) || queue.length > MAX_CHOICES) return [{}];
    const { $ref, anyOf, oneOf, allOf, ...own } = each;
    const branches = anyOf ?? oneOf;
    if (typeof $ref === "string") queue.push($ref.startsWith("#") && followReference(root, $ref));
    else if (Array.isArray(branches)) queue.push(...branches.map((branch) => merge([own, branch], root)));
    else if (Array.isArray(allOf)) queue.push(merge([own, ...allOf], root));
    else choices.push(each);
  }
  return choices;
}

function merge(parts: unknown[], root: JsonSchema): JsonSchema {
  const schemas: JsonSchema[] = parts.map((part) => {
    const { $ref } = Object(part);
    return Object(typeof $ref === "string" ? followReference(root, $ref) : part);
  });
  const merged = Object.assign({}, ...schemas);
  if (merged.properties)
    merged.properties = Object.assign({}, ...schemas.map(({ properties }) => properties));
  if (merged.required) merged.required = schemas.flatMap(({ required }) => required ?? []);
  return merged;
}

function literalsOf(schema: JsonSchema): unknown[] | undefined {
  if ("const" in schema) return [schema.const];
  return Array.isArray(schema.enum) ? schema.enum : undefined;
}

function typesOf(schema: JsonSchema): string[] {
  const named = schema.type ?? literalsOf(schema)?.map(typeOfValue) ?? (schema.properties && "object");
  const types = [named ?? (schema.$comment === "bigint" ? "bigint" : ANY)].flat().map(String);
  if (schema.nullable === true) types.push("null");
  return types.map((type) => (type === "integer" ? "number" : type));
}

function takes(schema: JsonSchema, value: unknown): boolean {
  const types = typesOf(schema);
  return (
    (types.includes(ANY) || types.includes(typeOfValue(value))) &&
    (literalsOf(schema)?.includes(value) ?? true)
  );
}

/** What a text says as JSON, unless reading it would change a number or lose one of two equal keys. */
function parsed(text: string): unknown {
  if (/^(True|False)$/.test(text)) return text === "True";
  const exact = (_key: string, value: unknown): unknown => {
    if (typeof value === "number" && Math.abs(value) > Number.MAX_SAFE_INTEGER)
      throw new RangeError("It is too large.");
    return value;
  };
  try {
    // Only this reader refuses a repeated key.
    parseLiteral(text);
    return JSON.parse(text, exact);
  } catch {
    return undefined;
  }
}

/** The other values that this one may stand for. */
function readingsOf(value: unknown): unknown[] {
  // A fraction has lost its trailing zeros by now, so "1.10" could not be told from "1.1".
  if (Number.isSafeInteger(value)) return [String(value), BigInt(value as number)];
  if (typeof value !== "string") return [];
  const text = value.trim();
  const json = parsed(text);
  const readings = json === undefined || typeof json === "string" ? [] : [json];
  return /^-?(0|[1-9]\d{0,99})$/.test(text) ? [...readings, BigInt(text)] : readings;
}

/** Whether an object has the constants by which a branch of a union is told, and its required fields. */
function isBranchOf(value: Record<string, unknown>, schema: JsonSchema): boolean {
  const required = Array.isArray(schema.required) ? schema.required : [];
  const fields = Object.entries(Object(schema.properties) as Record<string, unknown>);
  return (
    required.every((name) => name in value) &&
    fields.every(
      ([name, field]) => !(name in value) || (literalsOf(Object(field))?.includes(value[name]) ?? true),
    )
  );
}

function coerceFields(
  value: Record<string, unknown>,
  schema: JsonSchema,
  root: JsonSchema,
  depth: number,
): unknown {
  const properties = Object(schema.properties) as Record<string, unknown>;
  const required = Array.isArray(schema.required) ? schema.required : [];
  const fields = Object.entries(value).flatMap(([name, given]) => {
    const isDeclared = Object.hasOwn(properties, name);
    const field = isDeclared ? properties[name] : schema.additionalProperties;
    const isOptional = isDeclared && !required.includes(name);
    if (given === null && isOptional && !choicesOf(field, root).some((choice) => takes(choice, null)))
      return [];
    return [[name, coerce(given, field, root, depth + 1)] as const];
  });
  const isSame =
    fields.length === Object.keys(value).length && fields.every(([name, field]) => field === value[name]);
  return isSame ? value : Object.fromEntries(fields);
}

function coerceItems(value: unknown[], schema: JsonSchema, root: JsonSchema, depth: number): unknown {
  const positions = [schema.prefixItems, schema.items].find(Array.isArray) ?? [];
  const items = value.map((item, index) => coerce(item, positions[index] ?? schema.items, root, depth + 1));
  return items.every((item, index) => item === value[index]) ? value : items;
}

/** The value as its schema shows that it was meant. It is the very same one if there is nothing to mend. */
export function coerce(given: unknown, schema: unknown, root = schema as JsonSchema, depth = 0): unknown {
  if (depth > MAX_DEPTH) return given;
  const choices = choicesOf(schema, root);
  const fits = (value: unknown): boolean => choices.some((choice) => takes(choice, value));
  const [value = given] = [given, ...readingsOf(given)].filter(fits);
  let fitting = choices.filter((choice) => takes(choice, value));
  if (fitting.length > 1 && isPlainObject(value))
    fitting = fitting.filter((choice) => isBranchOf(value, choice));
  const [only] = fitting;
  if (!only || fitting.length > 1) return value;
  if (Array.isArray(value)) return coerceItems(value, only, root, depth);
  return isPlainObject(value) ? coerceFields(value, only, root, depth) : value;
}
