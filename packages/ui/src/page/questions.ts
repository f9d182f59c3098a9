import type { Question } from "../protocol";
import { element } from "./dom";

type Reply = (fields: { id: string; verdict: string; text: string }) => void;

function card({ id, tool, text, asksUser }: Question, reply: Reply): HTMLElement {
  const label = asksUser ? "Your answer" : "A reason to refuse (optional)";
  const input = element("input", { placeholder: label, ariaLabel: label });
  const send = (verdict: string) => (event: Event) => {
    event.preventDefault();
    reply({ id, verdict, text: input.value });
  };
  const buttons = asksUser
    ? [element("button", { className: "primary" }, "Answer")]
    : [
        element("button", { type: "button", className: "primary", onclick: send("approve") }, "Approve"),
        element("button", {}, "Refuse"),
      ];
  // Characters that hide or reorder text are spelled out, so that what is approved is what was read.
  const plain = text.replace(/\p{Cf}/gu, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
  const head = asksUser
    ? [element("b", {}, text)]
    : [element("b", {}, `Allow this call of ${tool}?`), element("pre", {}, plain)];
  return element(
    "form",
    { className: "question", name: id, onsubmit: send(asksUser ? "answer" : "refuse") },
    ...head,
    element("div", { className: "row" }, input, ...buttons),
  );
}

/** Shows a card for each call that waits. One that is there already keeps what was typed into it. */
export function showQuestions(root: HTMLElement, questions: Question[], reply: Reply): void {
  const cards = [...root.querySelectorAll("form")];
  for (const old of cards) if (!questions.some(({ id }) => id === old.name)) old.remove();
  for (const question of questions)
    if (!cards.some(({ name }) => name === question.id)) root.append(card(question, reply));
}
