import { isPlainObject } from "@smolact/base";
import { isStandard, type JsonSchema, type Schema } from "./schema";

const JSON_TYPES = ["string", "number", "integer", "boolean", "array", "object", "null"] as const;
const TYPES = [...JSON_TYPES, "any", "image", "audio"] as const;
type TypeName = (typeof TYPES)[number];

/** smolagents' way to describe inputs. One is optional if it is `nullable`, has a `default` or is not `required`. */
export type InputMap = Record<
  string,
  {
    type: TypeName | readonly TypeName[];
    description?: string;
    nullable?: boolean;
    required?: boolean | readonly string[];
    default?: unknown;
    [keyword: string]: unknown;
  }
>;

/** All the ways to describe a tool's inputs. */
export type Inputs = Schema | InputMap;

function isInputMap(inputs: JsonSchema): inputs is InputMap {
  return Object.values(inputs).every(
    (input) => isPlainObject(input) && (typeof input.type === "string" || Array.isArray(input.type)),
  );
}

/** Inputs as a schema. Throws for what is none of the known forms. */
export function inputSchema(inputs: Inputs = {}): Schema {
  if (Object(inputs) === inputs && isStandard(inputs)) return inputs;
  if (!isPlainObject(inputs))
    throw new TypeError("its inputs must be a schema, or a map of { type, description }.");
  if (Object.values(inputs).some((input) => Object(input) === input && isStandard(input as object))) {
    throw new TypeError("its inputs must be one schema. Wrap the fields: z.object({ … }).");
  }
  if (!isInputMap(inputs)) {
    if (["type", "properties", "$ref", "anyOf", "oneOf", "allOf"].some((keyword) => keyword in inputs))
      return inputs;
    throw new TypeError('each of its inputs needs a type: { city: { type: "string", description: "…" } }.');
  }
  const required: string[] = [];
  const properties = Object.entries(inputs).map(([name, { type, nullable, required: needed, ...rest }]) => {
    const types: string[] = [type].flat();
    const unknown = types.find((each) => !TYPES.includes(each as TypeName));
    if (unknown)
      throw new TypeError(`its input "${name}" has the type "${unknown}". Known types: ${TYPES.join(", ")}.`);
    if (!nullable && needed !== false && rest.default === undefined) required.push(name);
    if (nullable) types.push("null");
    const json = [...new Set(types.map((each) => each.replace(/image|audio/, "object")))];
    const typed = json.includes("any") ? {} : { type: json.length === 1 ? json[0] : json };
    return [name, { ...typed, ...(Array.isArray(needed) && { required: needed }), ...rest }];
  });
  return {
    type: "object",
    properties: Object.fromEntries(properties),
    required,
    additionalProperties: false,
  };
}
