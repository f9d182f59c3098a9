// A stored run in the form that OpenAI's fine-tuning and TRL take.

import { type Message, offeredTools, textOf, transcriptOf } from "@smolact/core";
import type { Invocation } from "../arguments/invocation";

function chatMessage(message: Message): object {
  const { role, content } = message;
  if (message.role === "tool") return { role, tool_call_id: message.toolCallId, content };
  const images = message.role === "user" ? (message.media ?? []).filter(({ type }) => type === "image") : [];
  if (images.length > 0)
    return {
      role,
      content: [
        { type: "text", text: content },
        ...images.map(({ mimeType, data }) => ({
          type: "image_url",
          image_url: { url: `data:${mimeType};base64,${data}` },
        })),
      ],
    };
  const calls = message.role === "assistant" ? message.toolCalls : undefined;
  return {
    role,
    content,
    tool_calls: calls?.map(({ id, name, arguments: input }) => ({
      id,
      type: "function",
      function: { name, arguments: textOf(input ?? {}) },
    })),
  };
}

/** One line of the chat format. It says on standard error which schemas the journal lacks. */
export async function chatLine(invocation: Invocation, runId: string): Promise<string> {
  const store = invocation.needStore();
  const transcript = await transcriptOf(store, runId);
  const lastReply = transcript.findLastIndex(({ role }) => role === "assistant");
  const { schemas, withoutSchema } = await offeredTools(store, runId);
  if (withoutSchema.length > 0)
    invocation.tell(
      `${runId} was stored without tool schemas, so these are exported by name alone: ${withoutSchema.join(", ")}.`,
    );
  // With no `parameters` at all, a function would be said to take none.
  const named = withoutSchema.map((name) => ({ name, parameters: { type: "object" } }));
  const tools = [...schemas, ...named].map((schema) => ({ type: "function", function: schema }));
  return JSON.stringify({
    messages: transcript.slice(0, lastReply + 1).map(chatMessage),
    tools: tools.length > 0 ? tools : undefined,
  });
}
