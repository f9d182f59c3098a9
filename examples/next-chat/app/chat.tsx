"use client";

import { useChat } from "@ai-sdk/react";
import { lastAssistantMessageIsCompleteWithApprovalResponses } from "ai";
import { useEffect, useState } from "react";
import { type ChatMessage, Message } from "./message";

// The handler keeps users apart, so they can all use one id. For several chats each, put an id in the page's URL.
const CHAT_ID = "support";
const SUGGESTIONS = ["Hello", "Show my orders", "Refund 20 euros on order 1042"];

async function askServer(method: "GET" | "DELETE"): Promise<Response> {
  const response = await fetch(`/api/chat?id=${CHAT_ID}`, { method });
  if (!response.ok) throw new Error(await response.text());
  return response;
}

/** Loads the user's stored chat, and then lets it go on. */
export function Chat() {
  const [stored, setStored] = useState<ChatMessage[] | Error>();
  useEffect(() => {
    askServer("GET")
      .then((response) => response.json())
      .then(({ messages }) => setStored(messages), setStored);
  }, []);

  if (!stored) return <p className="quiet">Loading…</p>;
  if (stored instanceof Error) return <Failure error={stored} />;
  const clear = () => askServer("DELETE").then(() => location.reload(), setStored);
  return <Conversation stored={stored} onClear={clear} />;
}

function Conversation({ stored, onClear }: { stored: ChatMessage[]; onClear(): void }) {
  const { messages, status, error, sendMessage, addToolApprovalResponse, regenerate, stop } = useChat({
    id: CHAT_ID,
    messages: stored,
    sendAutomaticallyWhen: lastAssistantMessageIsCompleteWithApprovalResponses,
  });
  const [draft, setDraft] = useState("");
  const isBusy = status === "submitted" || status === "streaming";

  function send(): void {
    if (isBusy || !draft.trim()) return;
    sendMessage({ text: draft });
    setDraft("");
  }

  return (
    <>
      <div className="scroller">
        <div role="log">
          {messages.map((message) => (
            <Message
              key={message.id}
              message={message}
              isLast={message === messages.at(-1)}
              onDecide={addToolApprovalResponse}
            />
          ))}
          {isBusy && <p className="quiet">Working…</p>}
          {error && <Failure error={error} />}
        </div>
      </div>
      <div className="row chips">
        {SUGGESTIONS.map((text) => (
          <button key={text} type="button" disabled={isBusy} onClick={() => sendMessage({ text })}>
            {text}
          </button>
        ))}
        <span className="gap" />
        <button type="button" disabled={isBusy || messages.length === 0} onClick={() => regenerate()}>
          Regenerate
        </button>
        <button type="button" disabled={isBusy || messages.length === 0} onClick={onClear}>
          Clear
        </button>
      </div>
      <form className="row" action={send}>
        <input
          aria-label="Message"
          placeholder="Ask about an order"
          value={draft}
          onChange={(event) => setDraft(event.target.value)}
        />
        {isBusy ? (
          <button key="stop" className="primary" type="button" onClick={stop}>
            Stop
          </button>
        ) : (
          <button key="send" className="primary" type="submit">
            Send
          </button>
        )}
      </form>
    </>
  );
}

function Failure({ error }: { error: Error }) {
  return (
    <p className="failure" role="alert">
      {error.message} <a href="/">Load the chat again</a>
    </p>
  );
}
