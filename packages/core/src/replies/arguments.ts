import { isPlainObject } from "@smolact/base";
import { attempt, parseLiteral, Unreadable } from "../schemas/literals";
import type { JsonSchema } from "../schemas/schema";

const LOOKS_ENCODED = /^\s*[{["`]/;

function branchesOf(schema: unknown): JsonSchema[] {
  if (!isPlainObject(schema)) return [];
  const union = schema.anyOf ?? schema.oneOf;
  return Array.isArray(union) ? union.flatMap(branchesOf) : [schema];
}

function propertyOf(schema: unknown, key: string): JsonSchema {
  const anyOf = branchesOf(schema).map(
    (branch) => Object(branch.properties)[key] ?? branch.additionalProperties,
  );
  return { anyOf };
}

const typesOf = (schema: unknown): unknown[] => branchesOf(schema).flatMap((branch) => branch.type ?? []);

/** Gives the digits of a large integer as a string, unless the schema wants something else. */
function keepDigits(value: unknown, schema: unknown): unknown {
  if (typeof value === "bigint") {
    const types = typesOf(schema);
    if (types.length === 0 || types.includes("string")) return String(value);
    throw new Unreadable(
      `${value} has too many digits for a number, and would be rounded. Send it as a string.`,
      0,
    );
  }
  if (Array.isArray(value)) {
    const items = { anyOf: branchesOf(schema).map((branch) => branch.items) };
    return value.map((item) => keepDigits(item, items));
  }
  if (!isPlainObject(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, keepDigits(item, propertyOf(schema, key))]),
  );
}

/** A server that misread a call's tags leaves them in a key, or one argument inside another. */
function refuseLeakedTags(input: Record<string, unknown>, parameters: JsonSchema | undefined): void {
  for (const [key, value] of Object.entries(input)) {
    const inner =
      typeof value === "string" ? /<(?:parameter(?:=| name=")|arg_key>)([\w-]+)/.exec(value)?.[1] : "";
    const isSwallowed = inner && Object.hasOwn(Object(parameters?.properties), inner) && !(inner in input);
    if (isSwallowed || /<\/?(?:arg_key|arg_value|parameter)/.test(key))
      throw new Unreadable(
        `The tags of the call got into the argument ${JSON.stringify(key)}. Send the call again.`,
        0,
      );
  }
}

/** The input that a call's arguments stand for. `isWritten` says that `LiteralReader` read them. Throws `Unreadable`. */
export function readArguments(
  given: unknown,
  parameters: JsonSchema | undefined,
  isWritten: boolean,
): unknown {
  let input: unknown = given ?? {};
  if (typeof input === "string" && !input.trim()) return {};
  if (typeof input === "string" && LOOKS_ENCODED.test(input)) input = parseLiteral(input);
  // Some servers encode the arguments twice.
  if (typeof input === "string" && /^\s*\{/.test(input)) input = parseLiteral(input);
  if (isWritten || typeof given === "string") input = keepDigits(input, parameters);
  if (isPlainObject(input)) refuseLeakedTags(input, parameters);
  return input;
}

/** Between tags every value is text, so the schema has to say which are not. */
export function valueOfText(text: string, key: string, parameters: JsonSchema | undefined): unknown {
  const types = typesOf(propertyOf(parameters, key));
  if (types.includes("string")) return text;
  const word = text.trim();
  const value = attempt(() => parseLiteral(/^(true|false|null)$/i.test(word) ? word.toLowerCase() : word));
  if (value instanceof Unreadable || typeof value === "string") return text;
  const wouldChange = typeof value === "number" && String(value) !== word && !types.includes("number");
  return wouldChange ? text : value;
}
