// An earlier conversation that the app passes in. A provider refuses a whole request for one bad message, so each is checked.

import { isPlainObject } from "@smolact/base";
import { isMedia } from "../media";
import type { Message, ToolCall } from "../model/model";

function problemWith(message: unknown): string | undefined {
  if (!isPlainObject(message)) return "is not a message.";
  const { role, content, media = [], toolCalls = [], toolCallId } = message;
  if (role === "system") return "is a system message. Pass that text as instructions.";
  if (role !== "user" && role !== "assistant" && role !== "tool")
    return 'needs the role "user", "assistant" or "tool".';
  if (typeof content !== "string") return "needs a text as its content.";
  if (!Array.isArray(media) || !media.every(isMedia))
    return "has media that image() or audio() did not make.";
  const isCall = (call: unknown): boolean =>
    isPlainObject(call) && typeof call.id === "string" && typeof call.name === "string";
  if (!Array.isArray(toolCalls) || !toolCalls.every(isCall))
    return "needs an id and a name for each of its toolCalls.";
  return role === "tool" && typeof toolCallId !== "string" ? "needs a toolCallId." : undefined;
}

/** Throws for a history that no provider would take, and names the message. */
export function checkHistory(history: unknown): void {
  if (!Array.isArray(history)) throw new TypeError("history must be a list of messages.");
  let open: string[] = [];
  const requireAnswered = (): void => {
    if (open.length > 0) throw new TypeError(`history has no tool message for the call "${open[0]}".`);
  };
  for (const [index, message] of (history as Message[]).entries()) {
    const problem = problemWith(message);
    if (problem) throw new TypeError(`history[${index}] ${problem}`);
    if (message.role !== "tool") {
      requireAnswered();
      open = message.role === "assistant" ? (message.toolCalls ?? []).map(({ id }) => id) : [];
    } else if (open.includes(message.toolCallId)) open.splice(open.indexOf(message.toolCallId), 1);
    else throw new TypeError(`history[${index}] answers no call of the message before it.`);
  }
  requireAnswered();
}

/**
 * Copies a checked history, in groups that keep calls with their results. Messages with nothing in them are left out.
 * `rename` gives calls their ids, since separate runs may each have had a `call_1`.
 */
export function groupHistory(
  history: readonly Message[],
  rename: (calls: ToolCall[]) => ToolCall[],
): Message[][] {
  const groups: Message[][] = [];
  let open: { given: string; call: ToolCall }[] = [];
  for (const message of history) {
    const { content } = message;
    if (message.role === "tool") {
      const place = open.findIndex(({ given }) => given === message.toolCallId);
      const call = open[place]?.call;
      if (!call) throw new TypeError(`The history has a result for no call: ${message.toolCallId}.`);
      open.splice(place, 1);
      groups.at(-1)?.push({
        role: "tool",
        toolCallId: call.id,
        name: call.name,
        content: content || "Done.",
        ...(message.isError && { isError: true }),
      });
    } else if (message.role === "assistant") {
      const { toolCalls: given = [], providerData } = message;
      const toolCalls = rename(
        given.map(({ id, name, arguments: input }) => ({ id, name, arguments: input ?? {} })),
      );
      open = toolCalls.map((call, index) => ({ given: given[index]?.id ?? "", call }));
      // A provider's own data hold the ids as they were.
      const kept = open.every((each) => each.given === each.call.id) && providerData && { providerData };
      if (toolCalls.length > 0) groups.push([{ role: "assistant", content, toolCalls, ...kept }]);
      else if (content.trim()) groups.push([{ role: "assistant", content, ...kept }]);
    } else if (message.role === "user" && (content.trim() || message.media?.length)) {
      groups.push([{ role: "user", content, ...(message.media?.length && { media: [...message.media] }) }]);
    }
  }
  return groups;
}
