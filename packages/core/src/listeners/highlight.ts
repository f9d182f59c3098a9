const KEYWORDS =
  "async|await|break|case|catch|class|const|continue|def|elif|else|except|finally|for|from|function|if|import|in|lambda|let|new|of|return|throw|try|var|while|with|yield";

type TokenKind = "comment" | "string" | "keyword" | "number";

/** Wraps the tokens of JavaScript or Python that are worth a colour. A rough guess will do, as it changes no text. */
export function highlight(
  code: string,
  language: string,
  paint: (kind: TokenKind, text: string) => string,
): string {
  const comment = language === "python" ? "#.*" : "//.*|/\\*[^]*?(?:\\*/|$)";
  const string = "\"(?:[^\"\\\\\\n]|\\\\.)*\"?|'(?:[^'\\\\\\n]|\\\\.)*'?|`(?:[^`\\\\]|\\\\[^])*`?";
  const token = new RegExp(`(${comment})|(${string})|\\b(${KEYWORDS})\\b|\\b\\d[\\w.]*`, "g");
  return code.replace(token, (text, isComment, isString, isKeyword) =>
    paint(isComment ? "comment" : isString ? "string" : isKeyword ? "keyword" : "number", text),
  );
}
