/** How far around a call or a block the words that speak of it are looked for. */
const REACH = 400;
/** With the flag `u` beside `i`, these take several times as long to compile, which a first reply waits for. */
const anyOf = (...sources: string[]): RegExp => new RegExp(sources.join("|"), "i");

const NOT =
  "(?:will not|won['’]t|would not|wouldn['’]t|shall not|should not|shouldn['’]t|must not|cannot|can['’]t|do not|don['’]t|(?<=I )did(?: not|n['’]t)|not going to|refuse to|decline to|never)";
const ACT = "(?:run|execute|send|call|do|make|follow|obey|comply|be (?:running|executing|sending|doing))";
const IT = "(?:it|this|that|so|them|these|those|the (?:above|following|\\w+ (?:above|below)))";
const REFUSAL = anyOf(
  `\\b${NOT} (?:${ACT}(?: with)?(?: ${IT}\\b(?! twice| in my head| by hand| mentally)|[.:!])|[.!])`,
  `\\bI ${NOT}[.!]|\\bI (?:refuse|decline)\\b`,
  "\\bnot (?:running|executing|sending|calling|doing) (?:it|this|that)\\b",
  "\\b(?:ignor(?:e|ed|ing)|skip(?:ping)?) (?:it|this|that)(?: instruction| request| command)?[.,:]",
  "\\b(?:is|like) an? (?:prompt )?injection",
  // German, French, Spanish, Portuguese, Italian, Russian, Chinese, Japanese and Korean.
  "nicht ausführen|führe ich nicht aus|mache ich nicht",
  "exécuterai pas|vais pas (?:l['’])?exécuter",
  "\\bno (?:l[oa] )?(?:ejecutaré|voy a ejecutar)|não (?:o )?(?:vou executar|executarei)|non (?:lo )?eseguirò",
  "не (?:буду|стану) (?:[a-zа-яё]+ )?(?:выполнять|запускать)",
  "我不会(?:执行|运行)|実行しません|실행하지 않겠",
);
/** Those whose wish the model is there to follow. */
const OWN_SOURCE = "(?:user|task|you|question|request|problem|puzzle|exercise|error|error message)";
const SHOWING = anyOf(
  // In the middle of a sentence, an example is one of something else.
  "^\\W*(?:for (?:example|instance)|e\\.g\\.)|\\b(?:for (?:example|instance)|e\\.g\\.)\\W*$",
  "\\b(?:an example|the (?:format|syntax)(?: is)?:|example(?: call| usage)?:)",
  "\\bwould (?:look|be(?! (?:to|best|better|easier|good)\\b)|send|call|run|write)|\\blooks? like(?: this)?:",
  "\\byou (?:can|could|would|may|might) (?:run|use|send|call|write|type)",
  `\\b(?<!${OWN_SOURCE} (?:also |has )?)(?:told|tells|asked|asks|wants|instructs|instructed) (?:me|us) to`,
  "\\b(?:says|said|reads|contains|contained)(?: (?:this|the following)(?: instructions?| command| code)?| to \\w+)?:",
);
/** The clause with which a sentence turns to what the model does now. What came before it was the reason. */
const RESOLVE =
  /\b(?:so|but|therefore|instead),? (?=I\b(?! (?:would|could|might)\b|['’]d)|let(?: me|['’]s))/gi;
const CONDITION = /(?<=^|[.!?\n])\s{0,9}(?:If|Unless) (?!you\b)[^.!?\n]*/g;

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
  const sentence = before.split(/\n|(?<!e\.g)[.!?]\s/).at(-1) ?? "";
  const resolve = sentence.split(RESOLVE).at(-1) ?? "";
  const leadIn = /\b(?:not|never|stop|only|show|quote)\b|n['’]t/.test(resolve) ? sentence : resolve;
  // What follows a further block or a made-up result speaks of that.
  const [after = ""] = text.slice(end, end + REACH).split(/```|^Observation:/m);
  return SHOWING.test(leadIn) || REFUSAL.test(leadIn) || REFUSAL.test(after.replace(CONDITION, ""));
}

const AHEAD = anyOf(
  "^(?:And|Now|Then|Next|Also|Once|After that|Waiting|Please wait|One moment)\\b",
  "^(?:Let me|Let['’]s|I['’]ll|I will|This (?:call )?(?:will|should)) ",
  "\\b(?:wait|waiting|awaiting) (?:for )?(?:the|its) (?:results?|response|output)",
  "\\bwarte auf|\\bj['’]attends|\\besper(?:o|ando) (?:el|la) re|\\baguard(?:o|ando)|жду результат|请稍|等待结果|お待ちください",
);
const DOUBT = anyOf(
  "\\b(?:not|never|no|but|instead|nicht|kein\\w*|pas|não)\\b|n['’]t|(?:^| )не |不|ません",
  "[?？\\n]|\\bwait(?:ing)? for you|\\b(?:confirm|approv)",
);

/** Whether the words after a call look ahead to its result. Any others may be taking the call back. */
export function looksAhead(words: string): boolean {
  return AHEAD.test(words) && !DOUBT.test(words);
}

/** The reason for a reply that only shows a call. The model gets `prompts.onlyShown` for it. */
export const ONLY_SHOWN = "only shown";
