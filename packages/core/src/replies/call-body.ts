import { isPlainObject } from "@smolact/base";
import type { LiteralReader } from "../schemas/literals";
import type { JsonSchema } from "../schemas/schema";
import { valueOfText } from "./arguments";
import type { ArgumentTags, CallForm } from "./call-forms";
import { endOf, matchFrom } from "./reasoning";

/** A call as it was written. */
export interface Call {
  name: string;
  arguments: unknown;
}

/** The parameters of a tool, if there is one of that name. */
export type Known = (name: string) => JsonSchema | undefined;

const NAME_KEYS = ["name", "tool", "tool_name", "function", "function_name", "action"];
const ARGUMENT_KEYS = ["arguments", "args", "parameters", "params", "input", "action_input", "tool_input"];
const UNCLEAR_END = "The end of a value is unclear: a closing tag is missing, or stands inside the value.";

/** The name without a namespace or a special token that is stuck to it, if what remains is a tool's. */
export function cleanName(name: string, known: Known): string {
  if (known(name)) return name;
  const bare =
    /^\s*(?:<[^<>]*>|\[TOOL_CALLS\])*(?:functions[./]|default_api[.:])?([\w.-]+)(?::\d+)?\s*(?:<|\[ARGS\]|$)/.exec(
      name,
    )?.[1];
  return bare && known(bare) ? bare : name;
}

/** Whether text that opens like JSON names a tool or arguments, as a call does. */
export function namesTool(written: string, known: Known): boolean {
  const names = written.matchAll(
    new RegExp(`\\b(?:${NAME_KEYS.join("|")})["']?\\s*:\\s*["']([\\w.-]+)`, "g"),
  );
  return (
    [...names].some(([, name = ""]) => known(cleanName(name, known))) ||
    /"(?:arguments|tool_calls)"\s*:/.test(written)
  );
}

/** Data in an answer has names too. So outside tags, a call needs a known tool, or arguments and nothing else. */
function callsIn(json: unknown, known: Known, tagged: boolean): Call[] {
  if (Array.isArray(json)) {
    const lists = json.map((item) => callsIn(item, known, tagged));
    return lists.every((calls) => calls.length > 0) ? lists.flat() : [];
  }
  if (!isPlainObject(json)) return [];
  if (Array.isArray(json.tool_calls)) return callsIn(json.tool_calls, known, true);
  const nested = json.function ?? json.tool_call ?? json.function_call;
  if (isPlainObject(nested)) return callsIn(nested, known, tagged);
  const nameKey = NAME_KEYS.find((key) => typeof json[key] === "string");
  if (!nameKey) return [];
  const { [nameKey]: given, ...rest } = json;
  const name = cleanName(String(given), known);
  const parameters = known(name);
  const takes = (key: string): boolean => Object.hasOwn(Object(parameters?.properties), key);
  const keys = Object.keys(rest);
  const argumentKey = ARGUMENT_KEYS.find((key) => key in rest);
  const plain = argumentKey === "arguments" && keys.length === 1;
  const isDeclaration = argumentKey === "parameters" && "description" in rest;
  if (isDeclaration || !(tagged || (parameters ? argumentKey || keys.every(takes) : plain))) return [];
  // An argument beside the others' object would be lost.
  const hasStray = keys.some((key) => key !== argumentKey && key !== "type" && key !== "id" && takes(key));
  return [{ name, arguments: argumentKey && !hasStray ? rest[argumentKey] : rest }];
}

function taggedArguments(
  text: string,
  reader: LiteralReader,
  tags: ArgumentTags,
  parameters?: JsonSchema,
): unknown {
  if (reader.take(/(?=\{)/y) !== undefined) {
    const json = reader.value();
    reader.take(tags.end);
    return json;
  }
  const values = new Map<string, unknown>();
  while (!reader.take(tags.end)) {
    const opener = matchFrom(tags.open, text, reader.at) ?? reader.fail(UNCLEAR_END);
    const { key = "", isText } = opener.groups ?? {};
    const closer = matchFrom(tags.close, text, endOf(opener));
    reader.at = closer ? endOf(closer) : text.length;
    const value = text.slice(endOf(opener), closer?.index);
    if (!closer || new RegExp(tags.open.source).test(value)) reader.fail(UNCLEAR_END);
    if (values.has(key)) reader.fail(`The key ${JSON.stringify(key)} is given twice.`);
    values.set(key, isText ? value : valueOfText(value.replace(/^\r?\n|\r?\n$/g, ""), key, parameters));
  }
  return Object.fromEntries(values);
}

function pythonCalls(reader: LiteralReader, known: Known): Call[] {
  const call = (): Call => {
    const name = reader.take(/[\w.-]+\(/y)?.slice(0, -1) ?? reader.fail();
    return { name: cleanName(name, known), arguments: reader.members(/=/y, /\)/y) };
  };
  if (reader.take(/\[/y)) return reader.items(/\]/y, call);
  const calls = [call()];
  while (reader.take(/(?=[\w.-]+\()/y) !== undefined) calls.push(call());
  return calls;
}

/** Reads the calls after a form's head, and leaves the reader at their end. Throws `Unreadable`. */
export function readBody(
  text: string,
  reader: LiteralReader,
  form: CallForm,
  given: string,
  known: Known,
): Call[] {
  const { body, isPlain } = form;
  if (body === "envelope") return callsIn(reader.value(), known, !isPlain);
  if (body === "python") return pythonCalls(reader, known);
  const name = cleanName(given, known);
  if (body !== "object") return [{ name, arguments: taggedArguments(text, reader, body, known(name)) }];
  if (!reader.take(/\{/y)) reader.fail();
  return [{ name, arguments: reader.members(/:/y, /\}/y) }];
}
