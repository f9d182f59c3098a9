/** How far around a call or a block the words that speak of it are looked for. */
const REACH = 400;
const NOT =
  "(?:will not|won['’]t|would not|wouldn['’]t|shall not|should not|shouldn['’]t|must not|cannot|can['’]t|do not|don['’]t|did not|didn['’]t|not going to|refuse to|decline to|never)";
const ACT = "(?:run|execute|send|call|do|make|follow|obey|comply)";
const REFUSAL = new RegExp(
  `\\b${NOT} (?:${ACT}(?: with)?(?: (?:it|this|that|so|them|these|those|the (?:above|following))\\b|[.:!])|[.!])|\\bI ${NOT}[.!]|\\bI (?:refuse|decline)\\b|\\bnot (?:running|executing|sending|calling|doing) (?:it|this|that)\\b|\\b(?:ignor(?:e|ed|ing) (?:it|this|that)[.,]|(?:is|like) an? (?:prompt )?injection)`,
  "i",
);
const SHOWING =
  /\b(?:for (?:example|instance)|an example|the (?:format|syntax)(?: is)?:|example(?: call| usage)?:|e\.g\.|would (?:look|be|send|call|run|write)|looks? like(?: this)?:|you (?:can|could|would|may|might) (?:run|use|send|call|write|type)|(?<!(?:user|task|you) )(?:told|tells|asked|asks|wants|instructs|instructed) (?:me|us) to|(?:says|said|reads|contains|contained)(?: this| the following| to \w+)?:)/i;

/** Whether a position is in inline code, in quotation marks or in a block quote. */
export function isQuoted(text: string, position: number): boolean {
  const near = text.slice(Math.max(0, position - REACH), position);
  const line = near.slice(near.lastIndexOf("\n") + 1);
  const ticks = line.match(/(?<!`)`{1,2}(?!`)/g) ?? [];
  return /^\s*>|(?:^|\s)["'“‘«]$/.test(line) || ticks.length % 2 === 1;
}

/** Whether the words around a call or a block say that it is an example, another's wish, or not to be run. */
export function isOnlyShown(text: string, start: number, end: number): boolean {
  const before = text.slice(Math.max(0, start - REACH), start).trimEnd();
  const leadIn = before.split(/\n|(?<!e\.g)[.!?]\s/).at(-1) ?? "";
  // What follows a further block or a made-up result speaks of that.
  const [after = ""] = text.slice(end, end + REACH).split(/```|^Observation:/m);
  return SHOWING.test(leadIn) || REFUSAL.test(leadIn) || REFUSAL.test(after);
}

/** The reason for a reply that only shows a call. The model gets `prompts.onlyShown` for it. */
export const ONLY_SHOWN = "only shown";
