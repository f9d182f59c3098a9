import { isOnlyShown, isQuoted } from "./quoting";
import { openedReasoningEnd, THINK_CLOSE, THINK_OPEN, unwrap } from "./reasoning";
import { isInsideCall } from "./written-calls";

/** How to recognise a language's code in a reply. */
export interface Syntax {
  /** The fence labels that mean this language. */
  labels: RegExp;
  /**
   * The first position outside strings and comments at which `endsAt` holds. If there is none, whether the
   * text is whole code or breaks off.
   */
  scan(text: string, endsAt: (position: number, depth: number) => boolean): number | "whole" | "broken";
}

interface Extracted {
  /** The reply without its reasoning. */
  text: string;
  /** `replyUpToHere` is what history keeps if this is the last block to run. */
  blocks: { code: string; replyUpToHere: string }[];
  /** The reply broke off, in code or in reasoning. */
  cutOff: boolean;
  /** The reply has code, but may only be quoting it. */
  onlyShown?: boolean;
}

interface Block {
  code: string;
  /** Where the block starts and ends in the reply. */
  start: number;
  end: number;
  /** The closer that the reply lacks. */
  missing: string;
  broken: boolean;
  /** Marked as code, or plainly an action. Other blocks run only if there is no such one. */
  certain: boolean;
}

const MAX_BLOCKS = 200;
const OBSERVATION =
  "[ \\t>*#]{0,8}(?:Observation|Output|Result|Execution logs?)(?: \\d+)?\\**:|[ \\t]{0,8}<(?:observation|output|result|tool_response)>";
const LANDMARK = `(?<thinking>^[ \\t]{0,8}${THINK_OPEN}|${THINK_OPEN}[ \\t]*$)|(?<thought>${THINK_CLOSE})|(?<fence>\`{3,20}|~{3,20})[ \\t]?(?<label>[\\w+#-]*)|(?<tag><code>)|^(?<observation>${OBSERVATION})`;
const ACTION = /\b(final_answer|console\.log|print)\(|\bawait \w/;

function matchAt(pattern: string, text: string, position: number, flags = "y"): RegExpExecArray | null {
  const expression = new RegExp(pattern, flags);
  expression.lastIndex = position;
  return expression.exec(text);
}

/** Finds where code ends. `body` is all of the reply after the opener. */
function readBody(
  body: string,
  opener: string,
  syntax: Syntax,
): { length: number; closer?: string; broken: boolean } {
  const closer = opener === "<code>" ? "</code>" : `${opener[0]}{3,20}`;
  const partial = opener === "<code>" ? "</(?:c(?:o(?:de?)?)?)?" : `(?<=\\n[ \\t]{0,8})${opener[0]}{1,2}`;
  // A forgotten closer shows when the next block, the end of reasoning, or a made-up result begins.
  const end = new RegExp(`(${closer})(?![\\w\`])|${partial}\\s*$|\`{3}(?=\\w)|${THINK_CLOSE}`, "y");
  const invented = /(?<=\n)Observation:/y;
  const endsAt = (position: number, depth: number): boolean => {
    end.lastIndex = invented.lastIndex = position;
    return end.test(body) || (depth === 0 && invented.test(body));
  };
  const found = syntax.scan(body, endsAt);
  if (typeof found === "number")
    return { length: found, closer: matchAt(end.source, body, found)?.[1], broken: false };
  // Code that does not scan still ends at its closer, and the sandbox will name the mistake.
  const fallback = found === "broken" ? `(${closer})(?=[ \\t]*$)|(?=${THINK_CLOSE})` : `(${closer})(?=\\s*$)`;
  const match = new RegExp(fallback, found === "broken" ? "m" : "").exec(body);
  return { length: match?.index ?? body.length, closer: match?.[1], broken: !match && found === "broken" };
}

/** Reads the block that opens here. It has no code if it is data, another language, or a mention in a sentence. */
function readBlock(reply: string, opening: RegExpExecArray, syntax: Syntax): Block | { end: number } {
  const { fence, label = "" } = opening.groups ?? {};
  const opener = fence ?? "<code>";
  const before = reply.slice(reply.lastIndexOf("\n", opening.index) + 1, opening.index);
  const afterLabel = opening.index + opening[0].length;
  const info = matchAt(fence ? "(?:[ \\t]*|[ :{][^\\n(`]*)\\n" : "[ \\t]*\\n", reply, afterLabel)?.[0];
  const known = syntax.labels.test(label);
  if (fence && info !== undefined && label && !known) {
    const closer = `${fence}${fence[0]}{0,20}[ \\t]*$`;
    const first = matchAt(`${closer}|(?=${THINK_CLOSE})|(?<pair>${THINK_OPEN})`, reply, afterLabel, "gm");
    // Tags that open inside the block are its text.
    const closing = first?.groups?.pair ? matchAt(closer, reply, afterLabel, "gm") : first;
    return { end: closing ? closing.index + closing[0].length : reply.length };
  }
  const wrapsFence = !fence && matchAt("\\s*```", reply, afterLabel);
  const midSentence = before.trim() !== "" && !/:\s*$/.test(before) && info === undefined;
  if (wrapsFence || midSentence) return { end: afterLabel };

  const start =
    info === undefined && fence && !known ? opening.index + fence.length : afterLabel + (info?.length ?? 0);
  const { length, closer, broken } = readBody(reply.slice(start), opener, syntax);
  const end = start + length + (closer?.length ?? 0);
  const raw = reply.slice(start, start + length);
  if (
    !raw.trim() ||
    (info === undefined && closer && !raw.includes("\n") && !matchAt("[ \\t]*$", reply, end, "my"))
  )
    return { end };
  const indent = before.trim() ? 0 : before.length;
  const code = (indent ? raw.replace(new RegExp(`^[ \\t]{1,${indent}}`, "gm"), "") : raw).trim();
  const certain = known || (!fence && info !== undefined) || ACTION.test(code);
  if (!certain && !/^[\w.$ \t]{1,200}(\(|=[^=])/m.test(code)) return { end };
  const missing = closer ? "" : `${raw.endsWith("\n") ? "" : "\n"}${fence ?? "</code>"}`;
  return { code, start: opening.index, end, missing, broken, certain };
}

/** Unwraps an answer. The indent of its first line stays, as a block's lines lose that of their fence. */
function keepIndent(answer: string, afterReasoning: boolean): string {
  const space = answer.slice(0, answer.length - answer.trimStart().length).replace("\uFEFF", "");
  return space + unwrap(answer, afterReasoning);
}

/**
 * Finds the code that a reply wants run. It needs no stop sequence: drafts inside reasoning are passed
 * over, and so is all that follows a result which the model made up.
 */
export function extractCode(raw: string, syntax: Syntax, truncated = false): Extracted {
  const reasoningEnd = openedReasoningEnd(raw);
  if (reasoningEnd < 0) return { text: "", blocks: [], cutOff: true };
  let reply = keepIndent(raw.slice(reasoningEnd).replaceAll("\r\n", "\n"), reasoningEnd > 0);
  let found: Block[] = [];
  let observations: number[] = [];
  let cutOff = truncated;
  let closers = 0;
  for (let at = 0, seen = 0; seen < MAX_BLOCKS * 10; seen++) {
    const landmark = matchAt(LANDMARK, reply, at, "gm");
    if (!landmark) break;
    const { thinking, thought, observation } = landmark.groups ?? {};
    at = landmark.index + landmark[0].length;
    if (observation) observations.push(landmark.index);
    else if (thinking) {
      const closer = matchAt(`${THINK_CLOSE}`, reply, at, "g");
      reply = reply.slice(0, landmark.index) + (closer ? reply.slice(closer.index + closer[0].length) : "");
      cutOff ||= !closer;
      at = landmark.index;
    } else if (thought) {
      const isMention = /[`"']/.test(reply[landmark.index - 1] ?? "") && /[`"']/.test(reply[at] ?? "");
      if (isMention && reply[at + 1] !== "`") continue;
      [reply, found, observations, at] = [reply.slice(at), [], [], 0];
      // Unwrapping copies the reply, so it is not done for each of many closers.
      if (closers++ === 0) reply = keepIndent(reply, true);
    } else {
      const block = readBlock(reply, landmark, syntax);
      if ("code" in block && !isQuoted(reply, block.start) && found.length < MAX_BLOCKS) found.push(block);
      at = Math.max(at, block.end);
    }
  }

  const text = reply.trim();
  if (found.some((block) => block.certain)) found = found.filter((block) => block.certain);
  const invented =
    observations.find((position) => position >= (found[0]?.end ?? reply.length)) ?? reply.length;
  found = found.filter((block) => block.start < invented);
  const last = found.at(-1);
  // At the token limit, code that happens to parse may still lack its end.
  const unfinished = last !== undefined && (last.broken || (truncated && last.missing !== ""));
  if (unfinished) return { text, blocks: [], cutOff: true };
  if (found[0] && isInsideCall(reply, found[0].start)) return { text, blocks: [], cutOff };
  if (found.some(({ start, end }) => isOnlyShown(reply, start, end)))
    return { text, blocks: [], cutOff, onlyShown: true };
  if (last) {
    const upTo = ({ end, missing }: Block): string => (reply.slice(0, end) + missing).trim();
    const blocks = found.map((block) => ({ code: block.code, replyUpToHere: upTo(block) }));
    return { text, blocks, cutOff: false };
  }
  const bare =
    !cutOff && /^(final_answer\(|console\.log\(|print\(|(const|let|var|import) .*[="']|await )/.test(text);
  const whole = bare && syntax.scan(text, () => false) === "whole";
  return { text, blocks: whole ? [{ code: text, replyUpToHere: text }] : [], cutOff };
}

/** The `code` of a structured reply or a native call. Models put a fence around it there too. */
export function codeField(fields: unknown, syntax: Syntax): string | undefined {
  const code = (fields as { code?: unknown } | undefined)?.code;
  if (typeof code !== "string" || !code.trim()) return undefined;
  return /^\s*(```|<code>)/.test(code) ? (extractCode(code, syntax).blocks[0]?.code ?? code) : code;
}
