import type { ModelReply, ToolCall } from "../model/model";
import { attempt, Unreadable } from "../schemas/literals";
import { readArguments } from "./arguments";
import { cleanName, type Known } from "./call-body";
import { withoutReasoning } from "./reasoning";
import { type Written, writtenCalls } from "./written-calls";

interface Read extends Written {
  calls: ToolCall[];
  /** Native calls that must not run, and why. They keep their arguments as written. */
  faults?: Map<ToolCall, string>;
}

/** A reply's calls, native or written, with their arguments parsed. A written one has an empty id. */
export function readCalls(reply: ModelReply, known: Known): Read {
  const text = reply.content && withoutReasoning(reply.content);
  const isWritten = !reply.toolCalls?.length;
  const found: Written = isWritten ? writtenCalls(text, known) : { text, calls: reply.toolCalls ?? [] };
  const calls: ToolCall[] = [];
  const faults = new Map<ToolCall, string>();
  for (const given of found.calls) {
    const name = cleanName(given.name, known);
    const call = { id: (given as Partial<ToolCall>).id ?? "", name, arguments: given.arguments };
    const input = attempt(() => readArguments(given.arguments, known(name), isWritten));
    if (!(input instanceof Unreadable)) call.arguments = input;
    else if (isWritten) return { text, calls: [], unreadable: true, reason: input.message };
    else faults.set(call, input.message);
    calls.push(call);
  }
  return { ...found, calls, faults };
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
