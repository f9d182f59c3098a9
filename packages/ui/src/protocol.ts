// What the server tells the page. Every string in it is text, and never markup.

export interface Picture {
  mimeType: string;
  data: string;
}

export type ChatState = "idle" | "running" | "paused";

/** A call that waits for the visitor. */
export interface Question {
  id: string;
  tool: string;
  text: string;
  asksUser: boolean;
}

/** Something to draw in the run named `run`. */
export type RunUpdate =
  | { type: "worker"; name: string; task: string; call: string }
  | { type: "step"; title: string }
  | { type: "delta"; text: string; reasoning: string; restart: boolean }
  | { type: "thought"; text: string; reasoning: string }
  | { type: "code"; tokens: [kind: string, text: string][] }
  | { type: "call"; id: string; tool: string; input: string }
  | { type: "live"; id: string; text: string }
  | { type: "called"; id: string; text: string; failed: boolean }
  | { type: "outcome"; text: string; failed: boolean; media: Picture[]; totals: string }
  | { type: "artifact"; index: number; name: string; size: number }
  /** More of an answer that is being written. `restart` takes back what came before. */
  | { type: "answer_delta"; text: string; restart: boolean }
  | { type: "answer"; text: string; isJson: boolean; media: Picture[]; totals: string };

export type Update =
  | (RunUpdate & { run: string })
  | { type: "task"; run: string; text: string; files: string[] }
  | { type: "failure"; text: string }
  /** What was drawn is out of date, and the whole chat follows. */
  | { type: "clear" }
  /** `diverged` says what changed, if the run can only go on without its variables. */
  | { type: "state"; state: ChatState; questions: Question[]; diverged?: string };
