import { isPlainObject } from "@smolact/base";
import { followReference, type JsonSchema } from "@smolact/core";

const SCHEMA_MAPS = ["properties", "patternProperties", "dependentSchemas"];
const SCHEMA_LISTS = ["anyOf", "oneOf", "allOf", "prefixItems"];
const SCHEMAS = ["items", "additionalItems", "additionalProperties", "propertyNames", "contains"];
const CONDITIONS = ["not", "if", "then", "else"];
const NOT_AT_ROOT = ["anyOf", "oneOf", "allOf", "enum", "const", "$ref", ...CONDITIONS];

/** Any value, for a server that wants a type everywhere. `items` is what its lists may hold. */
export function anyValue(items?: JsonSchema): JsonSchema {
  const types = ["string", "number", "boolean", "object", "null"].map((type) => ({ type }));
  return { anyOf: items ? [...types, { type: "array", items }] : types };
}

export function mapValues(object: unknown, change: (value: unknown) => unknown): JsonSchema {
  return Object.fromEntries(Object.entries(Object(object)).map(([name, value]) => [name, change(value)]));
}

export function omit(schema: JsonSchema, keywords: string[]): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([keyword]) => !keywords.includes(keyword)));
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function oneOfThese(choices: unknown[]): unknown {
  const distinct = [...new Map(choices.map((choice) => [JSON.stringify(choice), choice])).values()];
  return distinct.length === 1 ? distinct[0] : { anyOf: distinct };
}

function withNote(schema: JsonSchema, note: string): JsonSchema {
  return { ...schema, description: [schema.description, note].filter(Boolean).join(" ") };
}

/** Every array gets one schema for all its items. A tuple's order moves into its description. */
function withItems(schema: JsonSchema): JsonSchema {
  const tuple = listOf(schema.prefixItems ?? schema.items);
  const rest = Array.isArray(schema.items) ? schema.additionalItems : schema.items;
  const anything = anyValue({});
  if (tuple.length === 0) {
    const lacksItems = [schema.type].flat().includes("array") && !isPlainObject(schema.items);
    return lacksItems ? { ...omit(schema, ["prefixItems"]), items: anything } : schema;
  }
  const isClosed = rest === false || Number(schema.maxItems) <= tuple.length;
  const items = oneOfThese(isClosed ? tuple : [...tuple, isPlainObject(rest) ? rest : anything]);
  const list = { ...omit(schema, ["prefixItems", "additionalItems"]), items };
  const order = tuple.map((item) => Object(item).description ?? Object(item).type ?? "value");
  return withNote(isClosed ? { maxItems: tuple.length, ...list } : list, `In order: [${order.join(", ")}].`);
}

/** One object that takes what any of the root's branches takes. */
function asOneObject(schema: JsonSchema, root: JsonSchema, open: unknown[] = []): JsonSchema {
  if (open.includes(schema)) return {};
  const inner = (each: unknown): JsonSchema => asOneObject(Object(each), root, [...open, schema]);
  const referred = typeof schema.$ref === "string" ? [followReference(root, schema.$ref)] : [];
  const parts = [...referred, ...listOf(schema.allOf)].map(inner);
  const choices = [...listOf(schema.anyOf), ...listOf(schema.oneOf)].map(inner);
  const own = omit(schema, NOT_AT_ROOT);
  if (parts.length + choices.length === 0) return own;

  const forms = new Map<string, unknown[]>();
  for (const { properties } of [own, ...parts, ...choices]) {
    for (const [name, form] of Object.entries(Object(properties)))
      forms.set(name, [...(forms.get(name) ?? []), form]);
  }
  const inEveryChoice = listOf(choices[0]?.required).filter((name) =>
    choices.every((choice) => listOf(choice.required).includes(name)),
  );
  const object = {
    ...omit(own, ["additionalProperties", "unevaluatedProperties"]),
    properties: Object.fromEntries([...forms].map(([name, each]) => [name, oneOfThese(each)])),
    required: [...new Set([...[own, ...parts].flatMap((part) => listOf(part.required)), ...inEveryChoice])],
  };
  return choices.length > 1 ? withNote(object, `One of: ${choices.map(outline).join(" or ")}.`) : object;
}

/** A branch in brief, such as `{ op: "get", id, limit? }`. */
function outline({ properties, required }: JsonSchema): string {
  const names = new Set([...Object.keys(Object(properties)), ...listOf(required).map(String)]);
  const fields = [...names].map((name) => {
    const fixed = Object(properties)[name]?.const;
    const mark = listOf(required).includes(name) ? "" : "?";
    return `${name}${mark}${fixed === undefined ? "" : `: ${JSON.stringify(fixed)}`}`;
  });
  return `{ ${fields.join(", ")} }`;
}

/** A tool's schema with a plain object at its root and `items` in each array. It takes all that the original takes. */
export function toolSchema(root: JsonSchema): JsonSchema {
  const names = new Map<string, string>();
  const definitions = new Map<string, unknown>();

  // A reference may point into a part that is rewritten, so each target gets a place of its own.
  function define(reference: string): string {
    let name = names.get(reference);
    if (name === undefined) {
      name = String(reference.split("/").at(-1)).replace(/\W/g, "_");
      while (definitions.has(name)) name += "_";
      names.set(reference, name);
      definitions.set(name, {});
      definitions.set(name, rewrite(followReference(root, reference) ?? {}));
    }
    return `#/$defs/${name}`;
  }

  function rewrite(node: unknown): unknown {
    if (Array.isArray(node)) return node.map(rewrite);
    if (!isPlainObject(node)) return node;
    const schema = omit(node, ["$defs", "definitions"]);
    for (const [keyword, value] of Object.entries(schema)) {
      if (SCHEMA_MAPS.includes(keyword)) schema[keyword] = mapValues(value, rewrite);
      if ([...SCHEMAS, ...SCHEMA_LISTS, ...CONDITIONS].includes(keyword)) schema[keyword] = rewrite(value);
    }
    if (typeof schema.$ref === "string") schema.$ref = define(schema.$ref);
    return withItems(schema);
  }

  const object = rewrite(asOneObject(root, root)) as JsonSchema;
  return {
    ...object,
    type: "object",
    properties: object.properties ?? {},
    ...(definitions.size > 0 && { $defs: Object.fromEntries(definitions) }),
  };
}
