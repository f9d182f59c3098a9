export const THINK = "(?:think|thinking|reasoning)";

/** A reply without the reasoning at its start. Some chat templates write the opening tag themselves. */
export function withoutReasoning(reply: string): string {
  const opened = new RegExp(`^\\s*<${THINK}>`).test(reply);
  // A closing tag with no opening one counts only at the edge of a line, where no quoted tag stands.
  const closer = new RegExp(opened ? `</${THINK}>` : `^[ \\t]*</${THINK}>|</${THINK}>[ \\t]*\\r?$`, "m").exec(
    reply,
  );
  if (closer) return reply.slice(closer.index + closer[0].length).trim();
  return opened ? "" : reply.trim();
}
