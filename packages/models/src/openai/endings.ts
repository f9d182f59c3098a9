import { ModelError, type ModelReply } from "@smolact/core";
import { cutStream } from "../api/failure";

/** What servers' finish reasons mean. The first row that fits any of a reply's reasons holds. */
const ENDINGS = [
  ["rejected", /malformed|unexpected_tool_call|too_many_tool_calls|function_call_filter/i],
  [
    "filtered",
    /filter|safety|recitation|blocklist|blocked|prohibited|spii|sensitive|guardrail|refus|moderat|model_armor|^language$/i,
  ],
  ["cut", /error|abort|cancel|timeout|insufficient|interrupted|failed/i],
  ["length", /length|max_\w*tokens|token_limit|context_window/i],
] as const;

/** How a reply ended, by its finish reasons: a router gives its own and its provider's. A filtered or broken one throws. */
export function endingOf(
  reasons: (string | null | undefined)[],
  hasCalls: boolean,
): Pick<ModelReply, "finishReason" | "rejected"> {
  for (const [ending, pattern] of ENDINGS) {
    const reason = reasons.findLast((each) => each && pattern.test(each));
    if (!reason) continue;
    if (ending === "filtered")
      throw new ModelError("refusal", `The model refused: a content filter (${reason})`);
    if (ending === "cut") throw cutStream();
    return ending === "length" ? { finishReason: "length" } : { finishReason: "stop", rejected: reason };
  }
  return { finishReason: hasCalls ? "tool_calls" : "stop" };
}

/** What a turn of several messages says. Commentary often repeats the final message, so only one of them counts. */
export function spokenText(messages: { text: string; phase?: string | null }[]): string {
  const said = messages.filter(({ text }) => text.trim());
  const final = said.findLast(({ phase }) => phase === "final_answer");
  if (final) return final.text;
  const plain = said.filter(({ phase }) => !phase).map(({ text }) => text);
  return plain.length > 0 ? [...new Set(plain)].join("\n\n") : (said.at(-1)?.text ?? "");
}

const CODE_BLOCK = /^```(?:js|javascript|ts|typescript|py|python)[ \t]*\r?\n([\s\S]*?)^```/gm;

/** Why a turn cannot be acted on, if `spokenText` leaves out code that the model may believe to have run. */
export function unspokenCode(messages: string[], spoken: string): string | undefined {
  const blocks = messages.flatMap((text) => [...text.matchAll(CODE_BLOCK)]);
  return blocks.some(([, code = ""]) => !spoken.includes(code.trim()))
    ? "A code block stood only in your commentary. Put all code that is to run into one final message."
    : undefined;
}
