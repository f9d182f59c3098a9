import type { MultiStepAgent } from "@smolact/core";
import { AgUiWriter } from "./ag-ui-events";
import { agUiThreadOf } from "./ag-ui-messages";
import { readAgUiRequest } from "./ag-ui-request";
import { UIMessageWriter } from "./ai-sdk-chunks";
import { uiMessagesOf } from "./ai-sdk-messages";
import { readUIRequest } from "./ai-sdk-request";
import { createHandler } from "./handler";
import type { HandlerOptions } from "./options";

/** Options of `createChatHandler`. */
interface ChatHandlerOptions extends HandlerOptions {
  /** What becomes of streamed text that turns out not to be the answer. `"remove"` needs `ai` 7.1.5. Default: `"mark"`. */
  takeBack?: "mark" | "remove";
}

/**
 * Serves an agent to the AI SDK's `useChat`.
 *
 * @example
 * export const POST = createChatHandler(agent, { identify: (request) => userIdOf(request) });
 */
export function createChatHandler(
  agent: MultiStepAgent,
  options: ChatHandlerOptions,
): (request: Request) => Promise<Response> {
  const takeBack = options?.takeBack ?? "mark";
  if (takeBack !== "mark" && takeBack !== "remove") throw new TypeError('takeBack is "mark" or "remove".');
  return createHandler(agent, options, {
    headers: { "x-vercel-ai-ui-message-stream": "v1" },
    lastLine: "[DONE]",
    read: readUIRequest,
    writer: (_body, send) => new UIMessageWriter(send, takeBack),
    show: (turns) => ({ messages: uiMessagesOf(turns) }),
  });
}

/** Serves an agent to a client of the AG-UI protocol, such as `HttpAgent` of `@ag-ui/client`. */
export function createAgUiHandler(
  agent: MultiStepAgent,
  options: HandlerOptions,
): (request: Request) => Promise<Response> {
  return createHandler(agent, options, {
    read: readAgUiRequest,
    writer: (body, send) => new AgUiWriter(send, body),
    show: agUiThreadOf,
  });
}
