import { isPlainObject } from "@smolact/base";
import type { ModelReply, ToolCall } from "../model/model";
import type { JsonSchema } from "../schemas/schema";
import { withoutReasoning } from "./reasoning";

type Call = Omit<ToolCall, "id"> & { id?: string };
/** The parameters of a tool, if there is one of that name. */
type Known = (name: string) => JsonSchema | undefined;

interface Read<T> {
  text: string;
  calls: T[];
  /** The reply was meant as a call, and is no answer. */
  unreadable?: boolean;
}

const NAME_KEYS = ["name", "tool", "tool_name", "function", "function_name", "action"];
const ARGUMENT_KEYS = ["arguments", "args", "parameters", "params", "input", "action_input", "tool_input"];
const MAX_CANDIDATES = 500;
const MAX_REPAIRED = 50_000;

/** Parses an object or a list, mending the slips that models make. Gives nothing for other text. */
export async function readJson(written: string): Promise<unknown> {
  const text = written
    .trim()
    .replace(/^```\w*|```$/g, "")
    .trim();
  if (!/^[[{]/.test(text)) return undefined;
  try {
    return JSON.parse(text);
  } catch {
    if (text.length > MAX_REPAIRED) return undefined;
    const { jsonrepair } = await import("jsonrepair");
    try {
      return JSON.parse(jsonrepair(text));
    } catch {
      return undefined;
    }
  }
}

/** Where the object that opens at `start` closes, or where it has to be taken to end. */
function endOfObject(text: string, start: number): number {
  const piece = /"(?:[^"\\]|\\.)*"|(?<=[:,[{]\s{0,9})'(?:[^'\\\n]|\\.)*'|[{}]|<\/tool_call>|```/gs;
  piece.lastIndex = start;
  let depth = 0;
  for (let match = piece.exec(text); match; match = piece.exec(text)) {
    if (match[0] === "</tool_call>" || match[0] === "```") return match.index;
    depth += Number(match[0] === "{") - Number(match[0] === "}");
    if (depth === 0) return piece.lastIndex;
  }
  return text.length;
}

/** Data in an answer has names too. So outside tags, a call needs a known tool, or arguments and nothing else. */
function callsIn(json: unknown, known: Known, tagged: boolean): Call[] {
  if (!isPlainObject(json)) return [];
  if (Array.isArray(json.tool_calls)) return json.tool_calls.flatMap((call) => callsIn(call, known, true));
  const nested = json.function ?? json.tool_call ?? json.function_call;
  if (isPlainObject(nested)) return callsIn(nested, known, tagged);
  const nameKey = NAME_KEYS.find((key) => typeof json[key] === "string");
  if (!nameKey) return [];
  const { [nameKey]: given, ...rest } = json;
  const name = String(given);
  const argumentKey = ARGUMENT_KEYS.find((key) => key in rest);
  const plain = argumentKey === "arguments" && Object.keys(rest).length === 1;
  if (!(tagged || (known(name) ? argumentKey || fits(rest, known(name)) : plain))) return [];
  return [{ name, arguments: argumentKey ? rest[argumentKey] : rest }];
}

/** Whether every argument is one that the tool takes. */
function fits(input: unknown, parameters: JsonSchema | undefined): boolean {
  return !isPlainObject(input) || Object.keys(input).every((key) => key in Object(parameters?.properties));
}

/** A repair that finds arguments which the tool lacks has cut a string in two at a stray quote. */
function misread(text: string, input: unknown, parameters: JsonSchema | undefined): boolean {
  if (!parameters || fits(input, parameters)) return false;
  try {
    JSON.parse(text);
    return false;
  } catch {
    return true;
  }
}

/** Qwen's form has every value as text, so the schema has to say which are not. */
async function xmlCall(name: string, body: string, known: Known): Promise<Call> {
  const properties = (known(name)?.properties ?? {}) as Record<string, JsonSchema | undefined>;
  const entries: [string, unknown][] = [];
  for (const part of body.split("<parameter=").slice(1)) {
    const key = part.slice(0, part.indexOf(">"));
    const [written = ""] = part.slice(key.length + 1).split("</parameter>");
    const text = written.replace(/^\r?\n|\r?\n$/g, "");
    const types = [properties[key]?.type].flat();
    const word = text.trim().toLowerCase();
    const isNumber =
      /^-?\d+(\.\d+)?$/.test(word) && (String(Number(word)) === word || types.includes("number"));
    if (types.includes("string")) entries.push([key, text]);
    else if (isNumber) entries.push([key, Number(word)]);
    else if (/^(true|false|null)$/.test(word)) entries.push([key, JSON.parse(word)]);
    else entries.push([key, (await readJson(text)) ?? text]);
  }
  const json = entries.length === 0 ? await readJson(body) : undefined;
  return { name, arguments: json ?? Object.fromEntries(entries) };
}

const OPENER = new RegExp(
  [
    /<function=(?<xml>[\w.-]+)>/,
    /(?:\[TOOL_CALLS\]|^Action: )(?<named>[\w.-]+)(?:\[ARGS\]|\r?\nAction Input: ?)?\{/,
    /(?<tag><tool_call>\s{0,9}|\[TOOL_CALLS\][\s[]{0,9})?\{(?=\s{0,99}(?:["']|\w+ ?:))/,
    /^(?<invented>Observation:|<tool_response>)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

/** Calls that a model wrote as text, and the words before the first of them. */
async function writtenCalls(text: string, known: Known): Promise<Read<Call>> {
  const opener = new RegExp(OPENER);
  const calls: Call[] = [];
  let first = text.length;
  for (let match = opener.exec(text), tried = 0; match; match = opener.exec(text), tried++) {
    const { xml, named, tag, invented } = match.groups ?? {};
    if (tried >= MAX_CANDIDATES) return { text, calls: [], unreadable: calls.length > 0 };
    if (invented && calls.length > 0) break;
    if (invented) continue;
    const start = opener.lastIndex;
    if (xml) {
      opener.lastIndex = start + text.slice(start).search(/<\/function>|<\/tool_call>|$/);
      calls.push(await xmlCall(xml, text.slice(start, opener.lastIndex), known));
    } else {
      opener.lastIndex = endOfObject(text, start - 1);
      const written = text.slice(start - 1, opener.lastIndex);
      const json = await readJson(written);
      const found = named && json ? [{ name: named, arguments: json }] : callsIn(json, known, Boolean(tag));
      if (found.some((call) => misread(written, call.arguments, known(call.name))))
        return { text, calls: [], unreadable: true };
      calls.push(...found);
    }
    if (calls.length > 0) first = Math.min(first, match.index);
  }
  if (calls.length === 0)
    return { text, calls, unreadable: /(?<![`"'])(<tool_call>|\[TOOL_CALLS\])|^Action Input:/m.test(text) };
  const before = text.slice(0, first).trimEnd();
  return { text: before.replace(/(<tool_call>|```\w*\s{0,9}\[?|\[)$/, "").trim(), calls };
}

/** A reply's calls, native or written, with their arguments parsed. A written one has an empty id. */
export async function readCalls(reply: ModelReply, known: Known): Promise<Read<ToolCall>> {
  const content = reply.content && withoutReasoning(reply.content);
  const found: Read<Call> = reply.toolCalls?.length
    ? { text: content, calls: reply.toolCalls }
    : await writtenCalls(content, known);
  const calls: ToolCall[] = [];
  for (const { id = "", name, arguments: given } of found.calls) {
    let input = given ?? {};
    if (typeof input === "string") {
      const parsed = input.trim() ? await readJson(input) : {};
      if (parsed !== undefined && !misread(input, parsed, known(name))) input = parsed as object;
    }
    calls.push({ id, name, arguments: input });
  }
  return { text: found.text, calls, unreadable: found.unreadable };
}

/** Providers refuse a history in which the id of a call is empty, or appears twice. */
export function withUniqueIds<T extends ToolCall>(calls: T[], used: ReadonlySet<string>): T[] {
  const taken = new Set<string>();
  return calls.map((call) => {
    let { id } = call;
    for (let n = used.size + taken.size + 1; !id || used.has(id) || taken.has(id); n++) id = `call_${n}`;
    taken.add(id);
    return id === call.id ? call : { ...call, id };
  });
}
