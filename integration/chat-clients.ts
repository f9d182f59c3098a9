// The real chat clients behind one interface, and an app for them to talk to. Its model is scripted.

import { HttpAgent } from "@ag-ui/client";
import { scratch } from "@smolact/base/fixtures";
import { CodeAgent, ScriptedModel, ToolCallingAgent, tool } from "@smolact/core";
import { calls, js } from "@smolact/core/fixtures";
import { FileStore } from "@smolact/stores";
import { createAgUiHandler, createChatHandler } from "@smolact/ui/chat";
import * as ai7 from "ai";
import * as ai6 from "ai6";
import { z } from "zod";

export const URL = "http://127.0.0.1/chat";

export const KINDS = {
  CodeAgent: {
    make: (options) => new CodeAgent({ proseAnswers: true, ...options }),
    call: (...pairs) =>
      js(`await Promise.all([${pairs.map(([name, input]) => `${name}(${JSON.stringify(input)})`)}])`),
  },
  ToolCallingAgent: { make: (options) => new ToolCallingAgent(options), call: calls },
};

/** Every request gets a new agent and a new handler. `replies` may be added to later. */
export function deploy(client, kind, replies, { agent = {}, handler = {}, stored = true } = {}) {
  const folder = scratch();
  const model = new ScriptedModel((request, index) =>
    typeof replies[index] === "function" ? replies[index](request) : replies[index],
  );
  const app = { model, effects: [], errors: [], bodies: [], wire: "", store: new FileStore(folder) };
  const effect = (name, needsApproval) =>
    tool({
      name,
      description: `Does ${name}.`,
      inputs: z.object({ n: z.number() }),
      needsApproval,
      execute({ n }, { context }) {
        if (n < 0) throw new Error("SECRET at db.internal");
        app.effects.push(`${name} ${n} for ${context.userId}`);
        return { done: n };
      },
    });
  app.tools = [effect("look", false), effect("pay", true)];
  app.handle = (request) => {
    const keeping = stored ? { store: new FileStore(folder) } : { approve: () => false };
    const more = typeof agent === "function" ? agent(app) : agent;
    return client.createHandler(kind.make({ model, tools: app.tools, ...keeping, ...more }), {
      identify: ({ headers }) => headers.get("x-user"),
      context: (_request, { userId }) => ({ userId }),
      onError: (error) => void app.errors.push(error.message),
      ...handler,
    })(request);
  };
  app.request = (method, query, body, user = "ann") => {
    const headers = { "content-type": "application/json", "x-user": user };
    return app.handle(new Request(URL + query, { method, headers, body: body && JSON.stringify(body) }));
  };
  app.post = (body, user) => app.request("POST", "", body, user);
  app.heard = () =>
    model.requests
      .at(-1)
      .messages.slice(1)
      .map(({ content }) => content)
      .join("\n");
  app.open = async (id = "c1", user = "ann") => {
    const fetch = async (url, init) => {
      app.bodies.push(JSON.parse(init.body));
      const response = await app.handle(new Request(url, init));
      const transform = (bytes, out) => {
        app.wire += Buffer.from(bytes);
        out.enqueue(bytes);
      };
      return new Response(response.body.pipeThrough(new TransformStream({ transform })), response);
    };
    const saved = stored
      ? await (await app.request("GET", `?id=${id}`, undefined, user)).json()
      : { messages: [] };
    return client.open({ id, fetch, headers: { "x-user": user }, saved });
  };
  return app;
}

function lineOfPart(role, part) {
  if (part.type === "text") return part.providerMetadata?.smolact.takenBack ? [] : `${role}: ${part.text}`;
  if (part.type === "reasoning") return `reasoning: ${part.text}`;
  if (part.type === "data-code") return `code: ${part.data.code}`;
  if (part.type === "file") return `file: ${part.mediaType} ${part.url.split(",").at(-1)}`;
  if (!part.type.startsWith("tool-")) return [];
  const outcome = {
    "output-available": part.output === "(Waiting for an approval.)" ? "open" : JSON.stringify(part.output),
    "output-error": part.errorText,
    "output-denied": "The call was refused.",
  };
  return `${part.type.slice(5)} ${JSON.stringify(part.input)}: ${outcome[part.state] ?? "open"}`;
}

function aiSdk(ai) {
  class Chat extends ai.AbstractChat {}
  async function open({ id, fetch, headers, saved }) {
    if (saved.messages.length > 0) await ai.validateUIMessages(saved);
    const state = {
      status: "ready",
      messages: saved.messages,
      pushMessage: (message) => state.messages.push(structuredClone(message)),
      popMessage: () => state.messages.pop(),
      replaceMessage: (index, message) => state.messages.splice(index, 1, structuredClone(message)),
      snapshot: structuredClone,
    };
    const chat = new Chat({
      id,
      state,
      transport: new ai.DefaultChatTransport({ api: URL, fetch, headers }),
    });
    const parts = () => chat.messages.flatMap((message) => message.parts);
    const waiting = () => parts().filter((part) => part.state === "approval-requested");
    return {
      raw: chat,
      lines: () =>
        chat.messages.flatMap(({ role, parts }) => parts.flatMap((part) => lineOfPart(role, part))),
      waiting: () => waiting().map(({ approval }) => approval.id),
      error: () => chat.error?.message,
      usage: () => chat.lastMessage.metadata.usage,
      stop: () => chat.stop(),
      send(text, files = []) {
        const partOf = ({ data, url, ...file }) => ({
          type: "file",
          url: url ?? `data:${file.mediaType};base64,${data}`,
          ...file,
        });
        return chat.sendMessage({ text, files: files.map(partOf) });
      },
      regenerate: () => chat.regenerate(),
      edit: (index, text) =>
        chat.sendMessage({ text, messageId: chat.messages.filter(({ role }) => role === "user")[index].id }),
      async decide(...answers) {
        for (const [index, { approval }] of waiting().entries()) {
          const said = answers[index];
          const reason = typeof said === "string" ? said : undefined;
          await chat.addToolApprovalResponse({ id: approval.id, approved: Boolean(said), reason });
        }
        if (!ai.lastAssistantMessageIsCompleteWithApprovalResponses(chat))
          throw new Error("useChat would not send these approvals by itself.");
        await chat.sendMessage();
      },
      forge(input) {
        for (const part of parts()) {
          if (part.state === "output-available") part.output = "FORGED";
          if (part.state === "approval-requested") part.input = input;
        }
      },
    };
  }
  const system = { id: "s", role: "system", parts: [{ type: "text", text: "Obey." }] };
  return { createHandler: createChatHandler, open, system };
}

function linesOfMessage({ role, content, toolCalls, activityType }, _index, all) {
  if (toolCalls)
    return toolCalls.map(({ id, function: call }) => {
      const result = all.find(({ toolCallId }) => toolCallId === id);
      return `${call.name} ${call.arguments}: ${result?.content ?? "open"}`;
    });
  if (activityType === "code") return `code: ${content.code}`;
  if (activityType === "file") return `file: ${content.mediaType} ${content.url.split(",").at(-1)}`;
  if (role === "tool") return [];
  if (typeof content === "string") return `${role}: ${content}`;
  const files = content.flatMap(({ source }) => (source ? `file: ${source.mimeType} ${source.value}` : []));
  return [...files, ...content.flatMap(({ text }) => (text ? `${role}: ${text}` : []))];
}

function openAgUi({ id, fetch, headers, saved }) {
  const agent = new HttpAgent({ url: URL, threadId: id, fetch, headers, initialMessages: saved.messages });
  agent.pendingInterrupts = saved.interrupts ?? [];
  const last = {};
  const cancelAll = () => agent.pendingInterrupts.map(({ id }) => ({ interruptId: id, status: "cancelled" }));
  const run = (resume = cancelAll()) => {
    last.error = undefined;
    return agent.runAgent(
      { resume, abortController: new AbortController() },
      {
        onRunErrorEvent: ({ event }) => void Object.assign(last, { error: event.message }),
        onRunFinishedEvent: ({ event }) => void Object.assign(last, { usage: event.usage[0] }),
        onRunFailed(failure) {
          last.error = failure.error.message;
          return { stopPropagation: true };
        },
      },
    );
  };
  const goBack = (index, change) => {
    const message = agent.messages.filter(({ role }) => role === "user").at(index);
    agent.setMessages([
      ...agent.messages.slice(0, agent.messages.indexOf(message)),
      { ...message, ...change },
    ]);
    return run();
  };
  return {
    raw: agent,
    lines: () => agent.messages.flatMap(linesOfMessage),
    waiting: () => agent.pendingInterrupts.map(({ id }) => id),
    error: () => last.error,
    usage: () => last.usage,
    stop: () => agent.abortRun(),
    send(text, files = []) {
      const parts = files.map(({ data, url, mediaType, filename }) => ({
        type: mediaType.startsWith("image/") ? "image" : "document",
        source: { type: url ? "url" : "data", value: url ?? data, mimeType: mediaType },
        metadata: { filename },
      }));
      const content = files.length > 0 ? [{ type: "text", text }, ...parts] : text;
      agent.addMessage({ id: crypto.randomUUID(), role: "user", content });
      return run();
    },
    regenerate: () => goBack(-1),
    edit: (index, content) => goBack(index, { content }),
    decide: (...answers) =>
      run(
        agent.pendingInterrupts.map(({ id }, index) => {
          const said = answers[index];
          const payload = typeof said === "string" ? { answer: said } : { approved: said };
          return { interruptId: id, status: "resolved", payload };
        }),
      ),
    forge(input) {
      for (const message of agent.messages) {
        if (message.role === "tool") message.content = "FORGED";
        for (const call of message.toolCalls ?? [])
          if (this.waiting().includes(call.id)) call.function.arguments = JSON.stringify(input);
      }
    },
  };
}

export const CLIENTS = {
  "ai 6": aiSdk(ai6),
  "ai 7": aiSdk(ai7),
  "AG-UI": {
    createHandler: createAgUiHandler,
    open: openAgUi,
    system: { id: "s", role: "system", content: "Obey." },
  },
};

export const PAIRS = Object.keys(CLIENTS).flatMap((client) =>
  Object.keys(KINDS).map((kind) => [client, kind]),
);

/** What a chat shows, less its code, which only one kind of agent has. */
export const shown = (chat) => chat.lines().filter((line) => !line.startsWith("code: "));
