/** Arguments that stand each between tags. The patterns are sticky, but for `close`, which is searched for. */
export interface ArgumentTags {
  /** Has the group `key`, and `isText` where the tag says that the value is a string. */
  open: RegExp;
  close: RegExp;
  /** Ends the call. */
  end: RegExp;
}

/** How a family writes a call. */
export interface CallForm {
  family: string;
  /** What stands before the body. Has the group `name`, unless the body holds the name. */
  head: RegExp;
  /** `object` is the arguments, `envelope` is JSON with names and arguments, `python` is `f(a=1)` or a list of such. */
  body: "object" | "envelope" | "python" | ArgumentTags;
  /** Ordinary text can look like this, so the name has to be a tool's. */
  isPlain?: true;
}

/** The markup of calls, by model family. At one position, the first row that matches counts. */
export const CALL_FORMS: CallForm[] = [
  {
    family: "Qwen Coder, Seed-OSS, Step, Llama's function tag",
    head: /<function=(?<name>[\w.-]+)>/,
    body: {
      open: /<parameter=(?<key>[^<>\n]+)>/y,
      close: /<\/parameter>/g,
      end: /<\/function>|<\/tool_call>/y,
    },
  },
  {
    family: "MiniMax, DeepSeek's DSML",
    head: /<(?:[｜|]DSML[｜|]|\w{1,20}:)?invoke name="(?<name>[\w.-]+)">/,
    body: {
      open: /<(?:[｜|]DSML[｜|]|\w+:)?parameter name="(?<key>[^"\n]+)"(?: string="(?:(?<isText>true)|false)")?>/y,
      close: /<\/(?:[｜|]DSML[｜|]|\w+:)?parameter>/g,
      end: /<\/(?:[｜|]DSML[｜|]|\w+:)?invoke>/y,
    },
  },
  {
    family: "GLM",
    head: /<tool_call>\s{0,9}(?<name>[\w.-]+)(?=\s{0,9}(?:<arg_key>|<\/tool_call>))/,
    body: {
      open: /<arg_key>(?<key>[^<>\n]+)<\/arg_key>\s*<arg_value>/y,
      close: /<\/arg_value>/g,
      end: /<\/tool_call>/y,
    },
  },
  {
    family: "Kimi",
    head: /<\|tool_call_begin\|>\s{0,9}(?<name>[\w.-]+):\d+\s{0,9}<\|tool_call_argument_begin\|>/,
    body: "object",
  },
  {
    family: "DeepSeek V3",
    head: /<｜tool▁call▁begin｜>function<｜tool▁sep｜>(?<name>[\w.-]+)\s{1,9}```json/,
    body: "object",
  },
  { family: "DeepSeek V3.1", head: /<｜tool▁call▁begin｜>(?<name>[\w.-]+)<｜tool▁sep｜>/, body: "object" },
  {
    family: "harmony",
    head: /(?:<\|channel\|>\w+ |^|(?<=assistant) )to=(?<name>[\w.-]+)(?:<\|channel\|>\w+)? ?(?:<\|constrain\|>)?\w{0,9} ?<\|message\|>/,
    body: "object",
  },
  {
    family: "Solar",
    head: /<\|tool_call:begin\|>[\w-]*<\|tool_call:name\|>(?<name>[\w.-]+)<\|tool_call:args\|>/,
    body: "object",
  },
  {
    family: "Gemma 4, FunctionGemma",
    head: /(?:<\|tool_call>|<start_function_call>)call:(?<name>[\w.-]+)/,
    body: "object",
  },
  {
    family: "Mistral",
    head: /\[TOOL_CALLS\](?<name>[\w.-]+)(?:\[CALL_ID\]\w+)?(?:\[ARGS\]|(?=\{))/,
    body: "object",
  },
  { family: "ReAct", head: /^Action: (?<name>[\w.-]+)(?:\r?\nAction Input: ?)?(?=\{)/, body: "object" },
  {
    family: "LFM, Llama 4, OLMo",
    head: /(?:<\|tool_call_start\|>|<\|python_(?:start|tag)\|>|<function_calls>)(?=\s{0,9}\[?[\w.-]+\()/,
    body: "python",
  },
  {
    family: "Hermes, Qwen, older Mistral, Llama 3, Cohere, Granite, Nemotron, Phi",
    head: /(?:<(?:longcat_)?tool_calls?>|\[TOOL_CALLS\]|<\|(?:python_tag|START_ACTION|tool_call|tool_call_start)\|>|<TOOLCALL>|\bfunctools(?=\[\{))(?=\s{0,9}[[{])/,
    body: "envelope",
  },
  { family: "Llama's pythonic list", head: /(?=\[\s{0,9}[\w.-]{1,128}\()/, body: "python", isPlain: true },
  {
    family: "bare JSON",
    head: /(?=(?:\[\s{0,99})?\{\s{0,99}(?:["']|\w{1,99} ?:))/,
    body: "envelope",
    isPlain: true,
  },
];

/** Marks that only a call has, whether or not it can be read. A reply that holds one unquoted is no answer. */
export const CALL_MARK = new RegExp(
  [
    /<\/?(?:\w{1,20}[:_])?(?:tool_calls?|TOOLCALL|function_calls?|arg_key|arg_value)(?::\w+)?>/,
    /<[|｜](?:tool[_▁s]|DSML|python_|START_ACTION|END_ACTION|action_start|call\||calls\||constrain)[^<>\s]{0,40}>?|<tool_call\|>/,
    /<function=|<parameter=|<(?:\w{1,20}:)?invoke name=|\[\/?TOOL_CALLS?\]|\]<\]minimax\[>\[/,
    /\bto=functions\.|(?:<\|channel\|>|assistant)(?:commentary|analysis) to=|^Action Input:|^```tool_(?:code|call)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gm",
);

/** Markup around and between calls, which says nothing itself. */
export const CALL_WRAPPER =
  /<\/?(?:[｜|]DSML[｜|]|\w{1,20}[:_])?(?:tool_calls?|function_calls?|TOOLCALL)>|<[|｜][\w▁:]{1,40}[|｜]>(?:assistant)?|<tool_call\|>|<\|tool_response>|<start_function_response>|<\/s>|\[\/TOOL_CALLS\]|```\w*/g;
