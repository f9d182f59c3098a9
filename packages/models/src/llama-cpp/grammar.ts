import type { JsonSchema, ToolSchema } from "@smolact/core";
import { flatSchema } from "../api/flat-schema";

/** A short thought on one line, then one closed code block, and nothing after it. */
export function codeGrammar(fence: string): string {
  return [
    `root ::= ([^\`\\n]{1,400} "\\n" "\\n"?)? "\`\`\`${fence}\\n" first line* "\`\`\`"`,
    'first ::= [^`\\n] [^\\n]* "\\n"',
    'line ::= first | "\\n" | "`" ([^`\\n] [^\\n]*)? "\\n"',
  ].join("\n");
}

const SCALARS = { type: ["string", "number", "boolean", "null"] };
const ANY = { oneOf: [SCALARS, { type: "array" }, { type: "object", additionalProperties: true }] };

/** A flat schema in llama.cpp's dialect. There every field is required, so an optional one may be null. */
function dialect(schema: JsonSchema): object {
  const { type, properties, items, anyOf, required } = schema as { [key: string]: JsonSchema | undefined };
  if (schema.enum) return { enum: schema.enum };
  if (Array.isArray(anyOf)) return { oneOf: anyOf.map(dialect) };
  if (Array.isArray(type)) return { oneOf: type.map((each) => dialect({ ...schema, type: each })) };
  if (schema.type === "array") return { type, items: items && dialect(items) };
  if (!properties)
    return schema.type === "object" ? { type, additionalProperties: true } : type ? { type } : ANY;
  const fields = Object.entries(properties).map(([name, field]) => {
    const shape = dialect(field as JsonSchema);
    return [name, [required].flat().includes(name as never) ? shape : { oneOf: [{ type: "null" }, shape] }];
  });
  return { type: "object", properties: Object.fromEntries(fields) };
}

export function grammarSchema(schema: JsonSchema): object {
  return dialect(flatSchema(schema));
}

/** One call of one of the tools, as JSON. */
export function callSchema(tools: ToolSchema[]): object {
  return {
    oneOf: tools.map(({ name, parameters }) => ({
      type: "object",
      properties: { name: { const: name }, arguments: grammarSchema(parameters) },
    })),
  };
}

/** Takes out the nulls that stand for fields which the model left out. */
export function withoutFillers(value: unknown, schema: JsonSchema | undefined): unknown {
  if (Array.isArray(value)) return value.map((item) => withoutFillers(item, schema?.items as JsonSchema));
  const properties = schema?.properties as Record<string, JsonSchema> | undefined;
  if (typeof value !== "object" || value === null || !properties) return value;
  const given = Object.entries(value).filter(
    ([name, field]) => field !== null || [schema?.required].flat().includes(name),
  );
  return Object.fromEntries(given.map(([name, field]) => [name, withoutFillers(field, properties[name])]));
}
