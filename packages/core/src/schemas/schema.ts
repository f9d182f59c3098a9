import { isPlainObject } from "@smolact/base";
import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
import { withUnicodePatterns } from "./patterns";

/** A JSON Schema. */
export type JsonSchema = { readonly [keyword: string]: unknown };

/** A tool as a provider's API is told of it. */
export interface ToolSchema {
  name: string;
  description: string;
  parameters: JsonSchema;
}

/** zod 3, zod 4, any Standard Schema that yields JSON Schema, or plain JSON Schema. */
export type Schema = StandardSchemaV1 | JsonSchema;

/** `unusable` means that the check itself failed, as it does on a schema with a broken reference. */
export type Checked = { value: unknown; problem?: undefined } | { problem: string; unusable?: boolean };

/** Any kind of schema in one form: what the model is shown, and the check that its values must pass. */
export interface CompiledSchema {
  json: JsonSchema;
  check(value: unknown): Promise<Checked>;
}

type ZodConversion = { zodSchema: { _zod: { def: { type: string } } }; jsonSchema: object };

const MAX_PROBLEMS = 8;
const REPEATS_CHILD = /^(properties|additionalProperties|items|\$ref)$/;

export function isStandard(schema: object): schema is StandardSchemaV1 {
  return "~standard" in schema;
}

/** `io` says which side of a schema with defaults or transforms is meant. */
export async function toJsonSchema(schema: Schema, io: "input" | "output"): Promise<JsonSchema> {
  const { $schema: _, ...json } = isStandard(schema) ? await convert(schema, io) : schema;
  return json;
}

async function convert(schema: StandardSchemaV1, io: "input" | "output"): Promise<JsonSchema> {
  const standard = schema["~standard"] as StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>;
  // Values in a sandbox need not be JSON, so a date or a map is no reason to refuse a schema.
  const lenient = {
    unrepresentable: "any",
    override({ zodSchema, jsonSchema }: ZodConversion) {
      const { type } = zodSchema._zod.def;
      if (/^(date|bigint|map|set)$/.test(type)) Object.assign(jsonSchema, { $comment: type });
    },
  } as const;
  const isZod = standard.vendor === "zod";
  if (standard.jsonSchema)
    return standard.jsonSchema[io]({ target: "draft-2020-12", libraryOptions: isZod ? lenient : {} });
  if (isZod && "_zod" in schema)
    return (await import("./zod-core")).toJSONSchema(schema as never, { io, ...lenient });
  if (isZod)
    return (await import("zod-to-json-schema")).zodToJsonSchema(schema as never, { pipeStrategy: io });
  throw new TypeError(
    `This ${standard.vendor} schema yields no JSON Schema. Convert it to a Standard JSON Schema first.`,
  );
}

function failure(problems: { path: string; message: string }[]): Checked {
  const listed = problems.slice(0, MAX_PROBLEMS);
  const lines = listed.map(({ path, message }) => (path ? `${path}: ${message}` : message));
  if (problems.length > MAX_PROBLEMS) lines.push(`and ${problems.length - MAX_PROBLEMS} more`);
  return { problem: lines.map((line) => line.replace(/\.$/, "")).join("; ") };
}

async function checkStandard(schema: StandardSchemaV1, value: unknown): Promise<Checked> {
  const result = await schema["~standard"].validate(value);
  if (!result.issues) return { value: result.value };
  const pathOf = ({ path = [] }: StandardSchemaV1.Issue): string =>
    Array.from(path, (part) => String(typeof part === "object" ? part.key : part)).join(".");
  return failure(Array.from(result.issues, (issue) => ({ path: pathOf(issue), message: issue.message })));
}

/** Drops undefined fields, which JSON Schema has no word for, and fills in defaults. */
function complete(value: unknown, schema: JsonSchema | undefined): unknown {
  if (Array.isArray(value) && isPlainObject(schema?.items))
    return value.map((item) => complete(item, schema.items as JsonSchema));
  if (!isPlainObject(value) || !isPlainObject(schema?.properties)) return value;
  const properties = schema.properties as Record<string, JsonSchema | undefined>;
  const defaultOf = (key: string): unknown => structuredClone(properties[key]?.default ?? undefined);
  const defaults = Object.keys(properties).map((key) => [key, defaultOf(key)]);
  const given = Object.entries(value).map(([key, field]) => [key, complete(field, properties[key])]);
  return Object.fromEntries([...defaults, ...given].filter(([, field]) => field !== undefined));
}

async function jsonChecker(json: JsonSchema): Promise<CompiledSchema["check"]> {
  const { Validator } = await import("@cfworker/json-schema");
  const validator = new Validator(withUnicodePatterns(json) as JsonSchema, "2020-12", false);
  return async (given) => {
    const value = complete(given, json);
    try {
      const { errors } = validator.validate(value);
      if (errors.length === 0) return { value };
      // A field that fails its own schema is also reported as unknown, and each parent repeats its child.
      const causes = errors.filter(({ keyword }) => !REPEATS_CHILD.test(keyword));
      const ownFaults = causes.filter(({ keyword }) => keyword !== "false");
      const explained = (at: string): boolean =>
        ownFaults.some(({ instanceLocation }) => `${instanceLocation}/`.startsWith(`${at}/`));
      return failure(
        causes
          .slice(0, 100)
          .filter(({ keyword, instanceLocation }) => keyword !== "false" || !explained(instanceLocation))
          .map(({ keyword, instanceLocation, error }) => ({
            path: decodeURI(instanceLocation).split("/").slice(1).join("."),
            message: keyword === "false" ? "no such field" : error.replace(/^Instance /, "value "),
          })),
      );
    } catch (error) {
      return { problem: (error as Error).message, unusable: true };
    }
  };
}

export async function compileSchema(schema: Schema): Promise<CompiledSchema> {
  const json = await toJsonSchema(schema, "input");
  if (isStandard(schema)) return { json, check: (value) => checkStandard(schema, value) };
  return { json, check: await jsonChecker(json) };
}
