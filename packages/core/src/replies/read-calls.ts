import type { ModelReply, ToolCall } from "../model";
import { isPlainObject, type JsonSchema } from "../schemas/schema";
import { withoutReasoning } from "./reasoning";

type Call = Omit<ToolCall, "id"> & { id?: string };
/** The parameters of a tool, if there is one of that name. */
type Known = (name: string) => JsonSchema | undefined;

const NAME_KEYS = ["name", "tool", "tool_name", "function", "function_name", "action"];
const ARGUMENT_KEYS = ["arguments", "args", "parameters", "params", "input", "action_input", "tool_input"];
const MAX_CANDIDATES = 50;
const MAX_REPAIRED = 200_000;

/** Parses an object or a list, mending the slips that models make. Gives nothing for other text. */
export async function readJson(written: string): Promise<unknown> {
  const text = written.trim().replace(/^```\w*\s*|\s*```$/g, "");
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
  const name = NAME_KEYS.map((key) => json[key]).find((value) => typeof value === "string");
  const argumentKey = ARGUMENT_KEYS.find((key) => key in json);
  const keys = Object.keys(json).length;
  if (
    name === undefined ||
    !(tagged || (known(name) ? argumentKey || keys === 1 : argumentKey === "arguments" && keys === 2))
  )
    return [];
  return [{ name, arguments: argumentKey ? json[argumentKey] : {} }];
}

/** Qwen's form has every value as text, so the schema has to say which are not. */
async function xmlCall(name: string, body: string, known: Known): Promise<Call> {
  const properties = (known(name)?.properties ?? {}) as Record<string, JsonSchema | undefined>;
  const entries: [string, unknown][] = [];
  for (const part of body.split("<parameter=").slice(1)) {
    const key = part.slice(0, part.indexOf(">"));
    const text = (part.slice(key.length + 1).split("</parameter>")[0] as string).replace(
      /^\r?\n|\r?\n$/g,
      "",
    );
    const literal = /^(-?(0|[1-9]\d*)(\.\d+)?|true|false|null)$/i.test(text.trim());
    const isText = [properties[key]?.type].flat().includes("string");
    entries.push([
      key,
      isText ? text : literal ? JSON.parse(text.toLowerCase()) : ((await readJson(text)) ?? text),
    ]);
  }
  const json = entries.length === 0 ? await readJson(body) : undefined;
  return { name, arguments: json ?? Object.fromEntries(entries) };
}

/** Calls that a model wrote as text, and the words before the first of them. */
async function writtenCalls(text: string, known: Known): Promise<{ text: string; calls: Call[] }> {
  const opener =
    /<function=([\w.-]+)>|(<tool_call>\s*|\[TOOL_CALLS\]\s*\[?\s*)?\{|^(Observation:|<tool_response>)/gm;
  const calls: Call[] = [];
  let first = text.length;
  for (
    let match = opener.exec(text), tried = 0;
    match && tried < MAX_CANDIDATES;
    match = opener.exec(text), tried++
  ) {
    const [, name, tag, invented] = match;
    if (invented && calls.length > 0) break;
    if (invented) continue;
    const start = opener.lastIndex;
    if (name) {
      const length = text.slice(start).search(/<\/function>|<\/tool_call>|$/);
      calls.push(await xmlCall(name, text.slice(start, start + length), known));
      opener.lastIndex = start + length;
    } else {
      opener.lastIndex = endOfObject(text, start - 1);
      calls.push(...callsIn(await readJson(text.slice(start - 1, opener.lastIndex)), known, Boolean(tag)));
    }
    if (calls.length > 0) first = Math.min(first, match.index);
  }
  const before =
    calls.length > 0
      ? text
          .slice(0, first)
          .trimEnd()
          .replace(/(<tool_call>|```\w*\s*\[?|\[)$/, "")
      : text;
  return { text: before.trim(), calls };
}

/** A reply's calls, native or written, each with parsed arguments and an id that is not yet in `usedIds`. */
export async function readCalls(
  reply: ModelReply,
  known: Known,
  usedIds: Set<string>,
): Promise<{ text: string; calls: ToolCall[] }> {
  const content = reply.content && withoutReasoning(reply.content);
  const found = reply.toolCalls?.length
    ? { text: content, calls: reply.toolCalls as Call[] }
    : await writtenCalls(content, known);
  const calls: ToolCall[] = [];
  for (const call of found.calls) {
    let id = call.id;
    for (let n = usedIds.size + 1; !id || usedIds.has(id); n++) id = `call_${n}`;
    usedIds.add(id);
    const given = call.arguments ?? {};
    const parsed =
      typeof given === "string" ? (given.trim() ? ((await readJson(given)) ?? given) : {}) : given;
    calls.push({ id, name: call.name, arguments: parsed });
  }
  return { text: found.text, calls };
}
