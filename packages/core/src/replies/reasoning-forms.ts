/** How a family marks its reasoning. */
interface ReasoningForm {
  family: string;
  open: RegExp;
  close: RegExp;
  /** What ends reasoning whose opener the chat template wrote, where that is not `close`. */
  alone?: RegExp | false;
}

/** The markup of reasoning, by model family. */
export const REASONING_FORMS: ReasoningForm[] = [
  {
    family: "DeepSeek, Qwen, GLM, Ernie, Hunyuan, Step",
    open: /<think(?::\w+)?>/,
    close: /<\/think(?::\w+)?>/,
  },
  {
    family: "EXAONE, and prompted tags",
    open: /<(?:thought|thinking|reasoning)>/,
    close: /<\/(?:thought|thinking|reasoning)>/,
  },
  {
    family: "Seed-OSS, MiniMax, LongCat",
    open: /<(?:seed:|mm:|longcat_)think>/,
    close: /<\/(?:seed:|mm:|longcat_)think>/,
  },
  { family: "Mistral", open: /\[THINK\]/, close: /\[\/THINK\]/ },
  { family: "Kimi", open: /◁think▷/, close: /◁\/think▷/ },
  { family: "Gemma 4", open: /<\|channel>(?:thought)?/, close: /<channel\|>/ },
  { family: "MedGemma", open: /<unused94>/, close: /<unused95>/ },
  { family: "Cohere", open: /<\|START_THINKING\|>/, close: /<\|END_THINKING\|>/ },
  { family: "Apertus", open: /<\|inner_prefix\|>/, close: /<\|inner_suffix\|>/ },
  { family: "OpenThinker", open: /<\|begin_of_thought\|>/, close: /<\|end_of_thought\|>/ },
  { family: "Solar", open: /<\|think\|>/, close: /<\|end\|>/, alone: /<\|end\|><\|begin\|>assistant/ },
  {
    family: "Granite",
    open: /Here(?: is|'s) my thought process:/,
    close: /Here(?: is|'s) my response:/,
    alone: false,
  },
  {
    family: "harmony",
    open: /<\|channel\|>analysis ?<\|message\|>/,
    close: /<\|end\|>|(?=<\|start\|>|<\|channel\|>)/,
    alone: /<\|channel\|>final<\|message\|>|<\|end\|><\|start\|>assistant(?=<\|channel\|>| to=)/,
  },
  {
    family: "harmony's commentary before a later message",
    open: /<\|channel\|>commentary<\|message\|>(?=[\s\S]*?<\|channel\|>(?:final|analysis))/,
    close: /(?=<\|channel\|>(?:final|analysis))/,
    alone: false,
  },
  {
    family: "harmony without its special tokens",
    open: /analysis(?=(?:We|The|User|I|Need|Let) |[\s\S]*?assistant(?:final|commentary))/,
    close: /assistantfinal|(?=assistant(?:commentary|analysis) to=)/,
    alone: false,
  },
];

/** What opens an answer and what closes it. Plain tags are wrappers only after reasoning. */
export const ANSWER_WRAPPERS: { open: RegExp; close?: string; afterReasoning?: true }[] = [
  { open: /^<\|channel\|>(?:final|commentary)(?: ?<\|constrain\|>\w+)?<\|message\|>/ },
  { open: /^<\|content\|>/ },
  { open: /^<\|START_RESPONSE\|>/, close: "<|END_RESPONSE|>" },
  { open: /^<\|START_TEXT\|>/, close: "<|END_TEXT|>" },
  { open: /^<\|begin_of_solution\|>/, close: "<|end_of_solution|>" },
  { open: /^<\|begin_of_box\|>/, close: "<|end_of_box|>" },
  { open: /^<answer>/, close: "</answer>", afterReasoning: true },
  { open: /^<response>/, close: "</response>", afterReasoning: true },
];

/** Tokens that end a turn, which a server may leave in the text. */
export const END_TOKENS = [
  ...["return", "end", "im_end", "eot_id", "eom_id", "eot", "eom", "endoftext", "end_of_text"],
  ...["END_OF_TURN_TOKEN", "assistant_end", "flush", "eos", "user", "observation"],
]
  .map((name) => `<|${name}|>`)
  .concat("<｜end▁of▁sentence｜>", "<end_of_turn>", "<turn|>", "<seed:eos>", "[|endofturn|]", "[e~[");
