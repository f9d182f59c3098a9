import type { ModelErrorKind } from "@smolact/core";

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join("|"), "i");

/** What providers' errors say, and the kind that it means whatever the status. The first match counts. */
export const KINDS: readonly [kind: ModelErrorKind, wording: RegExp][] = [
  ["quota", /insufficient_quota|credit_balance|spend_limit|usage_limit_exceeded/],
  ["quota", /credit balance is too low|insufficient (credits|balance)/i],
  ["quota", /reached your specified (workspace )?API usage limits/],
  ["quota", /used all available credits|budget has been exceeded/i],
  ["quota", /"quotaId\\?": ?\\?"\w*PerDay/],
  // No wait lets through a request that is over the limit by itself.
  ["overflow", /Request too large for/],
  // These speak of tokens and of shorter prompts, but a wait is enough.
  ["rate", /rate_limit|slow_down|Too many tokens( per \w+)?, please wait|throttlingException/i],
  [
    "overflow",
    /context_length_exceeded|context window|maximum (context|prompt) length|exceed context limit/i,
  ],
  ["overflow", /max_new_tokens` must be|max_tokens must be at least 1, got -/],
  ["overflow", /input token count|reduce the length|request_too_large/i],
  ["overflow", /available context size|context size has been exceeded/i],
  ["overflow", /(greater than|exceeds|longer than) the (model's )?(context|maximum model) length/i],
  ["overflow", /(prompt|input) (is )?too long/i],
  ["overflow", /exceeded model token limit|range of input length should be|maximum allowed input length/i],
  ["refusal", /content_filter|content_policy|ResponsibleAIPolicyViolation/i],
  ["refusal", /content filtering policy|data_inspection_failed|Content Exists Risk/i],
  ["auth", /Could not load credentials|Could not load the default credentials|invalid_grant/],
  ["auth", /API key (not valid|expired)|(incorrect|invalid)[ _]API[ _]key|authentication_error/i],
];

/** The model is gone, or was never there. */
export const MISSING_MODEL = anyOf(
  /model_not_found|model_decommissioned|invalid_model/,
  /model not exist|not a valid model ID|model identifier is invalid|invalid model name/,
);

/** The server could not read what its own model wrote. */
export const REJECTED_REPLY = anyOf(
  /tool_use_failed|output_parse_failed|json_validate_failed/,
  /token repeat limit reached|error parsing tool call|failed to parse (tool call|input at pos)|XML syntax error/,
  /MALFORMED_FUNCTION_CALL|produced invalid sequence as part of ToolUse/,
);

/** A keyword or a form in a tool's schema. */
export const REFUSED_SCHEMA = anyOf(
  /invalid_function_parameters|invalid schema for function|input_schema/,
  /function_?declaration|schema conversion failed|unrecognized schema/,
  /tools\W+(\d+\W+)?function\.parameters|tool parameters? schema|error resolving schema/,
);

/** The form of a past call's id, or two that are the same. */
export const REFUSED_CALL_ID = anyOf(
  /tool call id.*length of 9|ids must be unique|duplicate.{0,20}(call.?id|ids)/,
  /(tool_calls\W+\d+\W+id|call_id|tool_?use.?id).{0,80}(too long|pattern|constraint|at most)/,
);

/** The model takes no media of the type that the error names, or none at all. */
export const NO_SUCH_MEDIA = anyOf(
  /(not support|n't support|takes? no|that support|required for) (\w+ )?(image|audio|vision|multi-?modal)(?!s? ?(format|type|\/))/,
  /(image|audio|vision)(s|_url| inputs?| content)? (is |are )?(not supported|only supported by)/,
  /unknown variant `(image_url|input_audio)|not a multi-?modal model|content\W* must be a string/,
  /content blocks are expected to be either text or image_url/,
);

/** There are too many. */
export const TOO_MUCH_MEDIA = anyOf(
  /too (many|much) (image|audio|media)|many-image|number of images/,
  /(at most|up to|maximum of|more than) \d+ (image|audio)/,
);

/** One of them is too large, broken or of a format that is not taken. */
export const BAD_MEDIA = anyOf(
  /(image|audio).{0,80}(exceed|too (large|small|big|long)|appears to be|invalid|not valid|unsupported|format|dimension|does not match|media_type)/,
  /(invalid|unsupported|valid|process|decode|load|identify)[\w ]{0,20}(image|audio)/,
);
