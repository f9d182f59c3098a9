import type { Picture, Question, RunUpdate, Update } from "../protocol";
import { addressOf, element } from "./dom";
import { markdown } from "./markdown";

const box = (className: string, ...children: (Node | string)[]): HTMLElement =>
  element("div", { className }, ...children);

function player({ mimeType, data }: Picture): HTMLElement {
  const src = `data:${mimeType};base64,${data}`;
  return mimeType.startsWith("audio/")
    ? element("audio", { src, controls: true })
    : element("img", { src, alt: "An image from the run" });
}

class StepView {
  readonly totals = element("span", { className: "totals" });
  readonly reasoning = element("pre");
  readonly fold = element("details", { hidden: true }, element("summary", {}, "Reasoning"), this.reasoning);
  readonly thought = box("draft");
  readonly acts = box("acts");
  readonly root: HTMLElement;

  constructor(title: string) {
    this.root = element(
      "details",
      { className: "step", open: true },
      element("summary", {}, title, this.totals),
      box("body", this.fold, this.thought, this.acts),
    );
  }

  think({ type, text, reasoning, ...rest }: Extract<RunUpdate, { type: "delta" | "thought" }>): void {
    if (type === "thought" || ("restart" in rest && rest.restart))
      for (const part of [this.thought, this.reasoning]) part.replaceChildren();
    this.thought.className = type === "delta" ? "draft" : "prose";
    if (text) this.thought.append(...(type === "delta" ? [text] : markdown(text)));
    if (reasoning) this.reasoning.append(reasoning);
    this.fold.hidden = !this.reasoning.firstChild;
  }
}

interface RunView {
  root: HTMLElement;
  steps: Map<string, StepView>;
  step?: StepView;
}

/** Draws the updates of one chat. A step that is resumed comes again, and is drawn in its old place. */
export class Transcript {
  readonly #runs = new Map<string, RunView>();
  readonly #calls = new Map<string, { root: HTMLDetailsElement; body: HTMLElement; live?: HTMLElement }>();
  /** The answer that is being written. It is plain text until it is whole. */
  readonly #draft = box("answer-draft");
  /** The words of a step that are on show as the answer. */
  #covered?: HTMLElement;

  constructor(
    private readonly root: HTMLElement,
    private readonly chat: string,
  ) {
    root.replaceChildren();
  }

  draw(update: Exclude<Update, { type: "state" | "clear" }>): void {
    if (["failure", "task", "step", "answer"].includes(update.type)) this.#dropDraft();
    if (update.type === "failure") this.root.append(box("failure", update.text));
    else if (update.type === "task") {
      const files = update.files.map((name) => element("span", { className: "chip" }, name));
      this.root.append(box("task", update.text, box("files", ...files)), this.#run(update.run).root);
    } else this.#drawIn(this.#run(update.run), update);
  }

  /** Marks the calls that these questions are about, and no others. */
  showWaiting(questions: Question[]): void {
    for (const mark of this.root.querySelectorAll(".waiting")) mark.remove();
    for (const { id } of questions)
      this.#calls
        .get(id)
        ?.root.querySelector("b")
        ?.after(element("span", { className: "waiting" }, "waiting"));
  }

  #writeAnswer({ root, step }: RunView, text: string): void {
    if (!this.#draft.parentNode) root.append(this.#draft);
    this.#draft.append(text);
    if (step?.thought.className !== "draft") return;
    this.#covered = step.thought;
    this.#covered.hidden = true;
  }

  #dropDraft(): void {
    this.#draft.remove();
    this.#draft.replaceChildren();
    if (this.#covered) this.#covered.hidden = false;
    this.#covered = undefined;
  }

  #run(id: string): RunView {
    const run = this.#runs.get(id) ?? { root: box("run"), steps: new Map() };
    this.#runs.set(id, run);
    return run;
  }

  #drawIn(run: RunView, update: RunUpdate): void {
    const acts = run.step?.acts;
    switch (update.type) {
      case "worker": {
        const call = this.#calls.get(update.call);
        call?.body.replaceChildren(run.root);
        if (call) call.root.open = true;
        return;
      }
      case "step":
        run.step = run.steps.get(update.title) ?? new StepView(update.title);
        run.step.acts.replaceChildren();
        if (!run.steps.has(update.title)) run.root.append(run.step.root);
        return void run.steps.set(update.title, run.step);
      case "delta":
      case "thought":
        return run.step?.think(update);
      case "code":
        return acts?.append(
          element(
            "pre",
            {},
            ...update.tokens.map(([className, text]) => element("span", { className }, text)),
          ),
        );
      case "call": {
        const body = this.#calls.get(update.id)?.body ?? box("body", element("pre", {}, update.input));
        const root = element(
          "details",
          { className: "call", open: this.#calls.get(update.id)?.root.open ?? false },
          element("summary", {}, element("b", {}, update.tool), update.input.slice(0, 300)),
          body,
        );
        this.#calls.set(update.id, { root, body });
        return acts?.append(root);
      }
      case "live":
      case "called":
        return this.#drawResult(update);
      case "outcome":
        run.step?.totals.replaceChildren(update.totals);
        if (update.text)
          acts?.append(
            element("pre", { className: update.failed ? "output failed" : "output" }, update.text),
          );
        return acts?.append(...update.media.map(player));
      case "artifact": {
        const href = addressOf(`chats/${this.chat}/artifacts/${update.index}`);
        return acts?.append(
          element(
            "a",
            { className: "chip", href, download: update.name },
            `${update.name} (${update.size.toLocaleString("en")} bytes)`,
          ),
        );
      }
      case "answer_delta":
        if (update.restart) this.#dropDraft();
        if (update.text) this.#writeAnswer(run, update.text);
        return;
      case "answer": {
        const text = update.isJson ? [element("pre", {}, update.text)] : markdown(update.text);
        // A step in which the model only answered has nothing to show.
        if (!run.step?.root.lastChild?.textContent) run.step?.root.remove();
        run.root.querySelector(":scope > .answer")?.remove();
        run.root.append(
          box("answer", box("prose", ...text, ...update.media.map(player)), box("totals", update.totals)),
        );
      }
    }
  }

  #drawResult(update: Extract<RunUpdate, { type: "live" | "called" }>): void {
    const call = this.#calls.get(update.id);
    if (!call) return;
    const failed = update.type === "called" && update.failed;
    call.root.classList.toggle("failed", failed);
    if (failed || update.type === "live") call.root.open = true;
    // A command's output, or a worker's answer, is there already.
    if (update.type === "called" && !failed && (call.live || call.body.querySelector(".answer")))
      return void call.body.querySelector(":scope > .failed")?.remove();
    if (update.type === "live" && call.live) return call.live.append(update.text);
    call.body.querySelector(":scope > .output")?.remove();
    const output = call.body.appendChild(
      element("pre", { className: failed ? "output failed" : "output" }, update.text),
    );
    if (update.type === "live") call.live = output;
  }
}
