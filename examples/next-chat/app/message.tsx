import { type DynamicToolUIPart, getToolName, isToolUIPart, type ToolUIPart, type UIMessage } from "ai";

/** Beside the AI SDK's own parts, a message has the code of each step. */
export type ChatMessage = UIMessage<unknown, { code: { code: string; language: string } }>;

interface Deciding {
  /** A new message refuses a call that waits, so only one in the last message can be decided. */
  isLast: boolean;
  onDecide(decision: { id: string; approved: boolean }): void;
}

const STATES = {
  "input-streaming": "Running",
  "input-available": "Running",
  "approval-requested": "Needs your approval",
  "approval-responded": "Decided",
  "output-available": "Done",
  "output-error": "Failed",
  "output-denied": "Refused",
};

/** One message, with its parts in the order in which they came. */
export function Message({ message, ...deciding }: { message: ChatMessage } & Deciding) {
  return (
    <article className={message.role}>
      {message.parts.map((part, index) => (
        <Part key={index} part={part} {...deciding} />
      ))}
    </article>
  );
}

function Part({ part, ...deciding }: { part: ChatMessage["parts"][number] } & Deciding) {
  if (part.type === "text") return <p>{part.text}</p>;
  if (part.type === "reasoning") return <p className="quiet">{part.text}</p>;
  if (part.type === "data-code") return <pre>{part.data.code}</pre>;
  if (isToolUIPart(part)) return <Call call={part} {...deciding} />;
  return null;
}

function Call({ call, isLast, onDecide }: { call: ToolUIPart | DynamicToolUIPart } & Deciding) {
  const state = call.state === "approval-requested" && !isLast ? "output-denied" : call.state;
  const id = call.approval?.id;
  return (
    <div className={`row call ${state}`}>
      <code>
        {getToolName(call)}({JSON.stringify(call.input)})
      </code>
      <span className="gap" />
      <span className="state">{STATES[state]}</span>
      {id && state === "approval-requested" && (
        <span className="row">
          <button className="primary" type="button" onClick={() => onDecide({ id, approved: true })}>
            Approve
          </button>
          <button type="button" onClick={() => onDecide({ id, approved: false })}>
            Refuse
          </button>
        </span>
      )}
    </div>
  );
}
