import { isPlainObject, type JsonSchema } from "./schema";

/** Schemas come from other people's servers too, and references can make a small one expand without end. */
const MAX_NODES = 400;
const NOT_JSON: Record<string, string> = { date: "Date", bigint: "bigint", map: "Map", set: "Set" };

export function propertyName(name: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name);
}

function comment(text: string): string {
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
  const keys = reference
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
  return keys.reduce<unknown>((at, key) => (at as JsonSchema | undefined)?.[key], root);
}

/** A JSON Schema as a TypeScript type on one line. */
export function typeOf(root: JsonSchema): string {
  let nodes = 0;
  const open = new Set<unknown>();
  const grouped = (type: string): string =>
    /[|&]/.test(type.replace(/\{.*\}/, "")) || /\} [|&] \{/.test(type) ? `(${type})` : type;

  function object(schema: JsonSchema): string {
    const required = Array.isArray(schema.required) ? schema.required : [];
    const fields = Object.entries(isPlainObject(schema.properties) ? schema.properties : {}).map(
      ([name, field]) => {
        const notes = isPlainObject(field) ? notesOn(field) : "";
        return `${propertyName(name)}${required.includes(name) ? "" : "?"}: ${type(field)}${notes && ` /* ${notes} */`}`;
      },
    );
    if (fields.length > 0) return `{ ${fields.join("; ")} }`;
    const closed =
      schema.additionalProperties === false || (schema.properties && !schema.additionalProperties);
    return closed ? "{}" : `Record<string, ${type(schema.additionalProperties)}>`;
  }

  function named(name: unknown, schema: JsonSchema): string {
    const tuple = schema.prefixItems ?? schema.items;
    if (name === "array")
      return Array.isArray(tuple) ? `[${tuple.map(type).join(", ")}]` : `${grouped(type(tuple))}[]`;
    if (name === "object") return object(schema);
    return /^(string|number|boolean|null)$/.test(String(name))
      ? String(name)
      : name === "integer"
        ? "number"
        : "unknown";
  }

  function render(schema: JsonSchema): string {
    const union = (types: string[]): string => [...new Set(types)].join(" | ") || "never";
    if (typeof schema.$ref === "string")
      return type(schema.$ref.startsWith("#") && followReference(root, schema.$ref));
    if ("const" in schema) return JSON.stringify(schema.const);
    if (Array.isArray(schema.enum)) return union(schema.enum.map((value) => JSON.stringify(value)));
    const choices = schema.anyOf ?? schema.oneOf;
    if (Array.isArray(choices) && !schema.properties) return union(choices.map(type));
    if (Array.isArray(schema.allOf) && !schema.properties)
      return schema.allOf.map(type).map(grouped).join(" & ");
    const names = schema.type ?? (schema.properties ? "object" : undefined);
    if (names) return union([names].flat().map((name) => named(name, schema)));
    return Object.hasOwn(NOT_JSON, String(schema.$comment))
      ? (NOT_JSON[String(schema.$comment)] as string)
      : "unknown";
  }

  function type(schema: unknown): string {
    if (!isPlainObject(schema) || ++nodes > MAX_NODES) return "unknown";
    if (open.has(schema)) return "Recursive";
    open.add(schema);
    const text = render(schema);
    open.delete(schema);
    return text;
  }

  return type(root);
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
