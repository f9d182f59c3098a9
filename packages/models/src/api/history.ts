import type { Message, ModelRequest } from "@smolact/core";
import { plainSchema } from "./plain-schema";
import type { Quirk } from "./quirks";
import { toolSchema } from "./tool-schema";
import { REFUSED_CALL_ID, REFUSED_SCHEMA } from "./wordings";

/** A request as every provider takes it. `providerData` stays only where it has this origin. */
export function portable(request: ModelRequest, origin: string): ModelRequest {
  const offered = new Set(request.tools?.map((tool) => tool.name));
  // A name that the model made up stays in history, where providers check it as they check a tool's.
  const cleanName = (name: string): string =>
    offered.has(name)
      ? name
      : name
          .replace(/[^\w-]/g, "_")
          .replace(/^(?![a-z_])/i, "_")
          .slice(0, 64);
  const clean = (message: Message): Message => {
    // Code that slices an emoji leaves half a character, which strict servers refuse as JSON.
    const content = message.content.replace(/\p{Surrogate}/gu, "\ufffd");
    if (message.role === "tool") return { ...message, content, name: cleanName(message.name) };
    if (message.role !== "assistant") return { ...message, content };
    return {
      ...message,
      content,
      toolCalls: message.toolCalls?.map((call) => ({ ...call, name: cleanName(call.name) })),
      providerData: message.providerData?.origin === origin ? message.providerData : undefined,
    };
  };
  return {
    ...request,
    messages: request.messages.map(clean),
    tools: request.tools?.map((tool) => ({ ...tool, parameters: toolSchema(tool.parameters) })),
  };
}

/** Nine letters and digits, each id once, suit every server that has a rule for ids. */
function withNumberedCalls(request: ModelRequest): ModelRequest {
  let count = 0;
  let open: { old: string; id: string }[] = [];
  const messages = request.messages.map((message): Message => {
    if (message.role === "tool") {
      const call = open.find(({ old }) => old === message.toolCallId);
      open = open.filter((each) => each !== call);
      return { ...message, toolCallId: call?.id ?? message.toolCallId };
    }
    if (message.role !== "assistant") return message;
    open = [];
    const toolCalls = message.toolCalls?.map((call) => {
      count++;
      const id = `call${String(count).padStart(5, "0")}`;
      open.push({ old: call.id, id });
      return { ...call, id };
    });
    return { ...message, toolCalls };
  });
  return { ...request, messages };
}

/** Changes that lose something, and so wait until a server asks. An id may hold a signature, for one. */
export const REQUEST_QUIRKS: readonly Quirk<ModelRequest>[] = [
  { when: (error) => REFUSED_CALL_ID.test(error), apply: withNumberedCalls },
  {
    when: (error) => REFUSED_SCHEMA.test(error),
    apply: (request) => ({
      ...request,
      tools: request.tools?.map((tool) => ({ ...tool, parameters: plainSchema(tool.parameters) })),
    }),
  },
];
