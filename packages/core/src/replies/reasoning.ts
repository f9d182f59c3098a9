const TAG = "(?:think|thinking|thought|reasoning)";
export const THINK_OPEN = `(?:<${TAG}>|\\[THINK\\])`;
export const THINK_CLOSE = `(?:</${TAG}>|\\[/THINK\\])`;

/** A reply without the reasoning at its start. Some chat templates write the opening tag themselves. */
export function withoutReasoning(reply: string): string {
  const opened = new RegExp(`^\\s*${THINK_OPEN}`).test(reply);
  // A closing tag with no opening one counts only at the edge of a line, where no quoted tag stands.
  const closer = new RegExp(
    opened ? THINK_CLOSE : `^[ \\t]*${THINK_CLOSE}|${THINK_CLOSE}[ \\t]*\\r?$`,
    "m",
  ).exec(reply);
  if (closer) return reply.slice(closer.index + closer[0].length).trim();
  return opened ? "" : reply.trim();
}
