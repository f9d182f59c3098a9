import { isPlainObject } from "@smolact/base";
import type { JsonSchema } from "./schema";

/** Schemas come from other people's servers too, and references can make a small one expand without end. */
const MAX_NODES = 400;

export function propertyName(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name);
}

export function comment(text: string): string {
  return text.replaceAll("*/", "* /").replaceAll("```", "'''").replace(/\s+/g, " ").trim();
}

/** What a type cannot say about a field. */
export function notesOn(schema: JsonSchema): string {
  const bound = (keyword: string, sign: string): string | false =>
    Math.abs(Number(schema[keyword])) < Number.MAX_SAFE_INTEGER && `${sign} ${schema[keyword]}`;
  const notes = [
    schema.description,
    schema.type === "integer" && "integer",
    schema.format,
    bound("minimum", ">="),
    bound("maximum", "<="),
    schema.default !== undefined && `default ${JSON.stringify(schema.default)}`,
  ];
  return comment(notes.filter(Boolean).join("; "));
}

export function followReference(root: JsonSchema, reference: string): unknown {
  const [, ...parts] = reference.split("/");
  const keys = parts.map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  return keys.reduce<unknown>((at, key) => (at as JsonSchema | undefined)?.[key], root);
}

export interface Field {
  name: string;
  type: string;
  optional: boolean;
  notes: string;
}

/** How a language writes types. */
export interface Notation {
  /** By JSON Schema's name, or `any`, or one of those that JSON lacks. */
  names: Record<string, string> & { any: string };
  literals(values: unknown[]): string;
  list(item: string): string;
  tuple(items: string[]): string;
  record(value: string): string;
  object(fields: Field[]): string;
}

const grouped = (type: string): string =>
  /[|&]/.test(type.replace(/\{.*\}/, "")) || /\} [|&] \{/.test(type) ? `(${type})` : type;

const TYPESCRIPT: Notation = {
  names: {
    any: "unknown",
    string: "string",
    number: "number",
    integer: "number",
    boolean: "boolean",
    null: "null",
    date: "Date",
    bigint: "bigint",
    map: "Map",
    set: "Set",
    bytes: "Uint8Array",
  },
  literals: (values) => values.map((value) => JSON.stringify(value)).join(" | ") || "never",
  list: (item) => `${grouped(item)}[]`,
  tuple: (items) => `[${items.join(", ")}]`,
  record: (value) => `Record<string, ${value}>`,
  object(fields) {
    const members = fields.map(
      ({ name, type, optional, notes }) =>
        `${propertyName(name)}${optional ? "?" : ""}: ${type}${notes && ` /* ${notes} */`}`,
    );
    return members.length > 0 ? `{ ${members.join("; ")} }` : "{}";
  },
};

type TypeReader = { type(schema: unknown): string; fields(schema: JsonSchema): Field[] };

/** Reads the types in a schema, or in parts of it. */
export function typeReader(root: JsonSchema, notation: Notation): TypeReader {
  const { names } = notation;
  const open = new Set<unknown>();
  let nodes = 0;

  function fields(schema: JsonSchema): Field[] {
    const required = Array.isArray(schema.required) ? schema.required : [];
    return Object.entries(isPlainObject(schema.properties) ? schema.properties : {}).map(([name, field]) => ({
      name,
      type: type(field),
      optional: !required.includes(name),
      notes: isPlainObject(field) ? notesOn(field) : "",
    }));
  }

  function named(name: unknown, schema: JsonSchema): string {
    const items = schema.prefixItems ?? schema.items;
    if (name === "array")
      return Array.isArray(items) ? notation.tuple(items.map(type)) : notation.list(type(items));
    if (name !== "object") return (Object.hasOwn(names, String(name)) && names[String(name)]) || names.any;
    // To JSON Schema bytes are an object, so a comment tells them apart.
    if (schema.$comment === "bytes") return names.bytes ?? names.any;
    const members = fields(schema);
    const closed =
      schema.additionalProperties === false || (schema.properties && !schema.additionalProperties);
    if (members.length > 0 || closed) return notation.object(members);
    return notation.record(type(schema.additionalProperties));
  }

  function render(schema: JsonSchema): string {
    const union = (types: string[]): string => [...new Set(types)].join(" | ") || names.any;
    if (typeof schema.$ref === "string")
      return type(schema.$ref.startsWith("#") && followReference(root, schema.$ref));
    if ("const" in schema) return notation.literals([schema.const]);
    if (Array.isArray(schema.enum)) return notation.literals(schema.enum);
    const choices = schema.anyOf ?? schema.oneOf;
    if (Array.isArray(choices) && !schema.properties) return union(choices.map(type));
    if (Array.isArray(schema.allOf) && !schema.properties)
      return schema.allOf.map(type).map(grouped).join(" & ");
    const declared = schema.type ?? (schema.properties ? "object" : schema.$comment);
    return union([declared].flat().map((name) => named(name, schema)));
  }

  function type(schema: unknown): string {
    if (!isPlainObject(schema) || ++nodes > MAX_NODES) return names.any;
    if (open.has(schema)) return "Recursive";
    open.add(schema);
    const text = render(schema);
    open.delete(schema);
    return text;
  }

  return { type, fields };
}

/** A JSON Schema as a TypeScript type on one line. */
export function typeOf(schema: JsonSchema): string {
  return typeReader(schema, TYPESCRIPT).type(schema);
}

/** A tool as the model sees it in a CodeAgent. */
export function declarationOf(
  name: string,
  description: string,
  inputs: JsonSchema,
  output?: JsonSchema,
): string {
  const input = typeOf(inputs);
  const returns = output ? typeOf(output) : "unknown";
  return `/** ${comment(description)} */\nfunction ${name}(${input === "{}" ? "" : `input: ${input}`}): Promise<${returns}>`;
}
