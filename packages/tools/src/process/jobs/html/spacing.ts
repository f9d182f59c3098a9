import type { Element, Text } from "./dom";
import { classOf, isBlock, isText, styleOf } from "./elements";

const FORMATTING = /^(b|strong|i|em|u|font|mark|span|wbr|nobr|o:p)$/;
const CONTROLS = /^(option|optgroup|select|button|label|textarea|rt)$/;

/** Whether two digits with only these tags between them belong to one number, as in `<b>1</b>25`. */
function isOneNumber(before: string, after: string, between: Element[]): boolean {
  if (!between.every((element) => FORMATTING.test(element.localName))) return false;
  // Counters give each digit a box of its own. Only its name tells that from the two sides of a score.
  const isDigitBox = (element: Element): boolean => /digit|odometer/i.test(classOf(element));
  if (before.length === 1 && after.length === 1 && between.every(isDigitBox)) return true;
  if (between.some((element) => classOf(element) || /display:|float:/.test(styleOf(element)))) return false;
  // Bare spans side by side are set apart by their parent's style. Word processors give theirs attributes.
  return between.filter((element) => element.localName === "span" && !element.hasAttributes()).length < 2;
}

/**
 * Puts into the text the gaps that a browser draws: around blocks and controls, and between numbers that stand in
 * elements of their own. Outside `<pre>`, all white space becomes plain spaces.
 */
export function writeGaps(body: Element): void {
  let before = "";
  let between: Element[] = [];

  function visitText(node: Text, inCode: boolean): void {
    let text = node.data.replace(/\s+/g, " ");
    if (!text) return;
    if (!before) text = text.trimStart();
    const touches = between.length > 0 && /\d$/.test(before) && /^[-−]?\d/.test(text);
    if (touches && !inCode && !isOneNumber(before, text, between)) {
      // After a space, three digits would read as thousands.
      text = (/^\d{3}(?!\d)/.test(text) ? "; " : " ") + text;
    }
    if (text !== node.data) node.data = text;
    before = text;
    between = [];
  }

  function visit(element: Element, inCode: boolean): void {
    const tag = element.localName;
    const standsApart = isBlock(element) || tag === "br" || CONTROLS.test(tag);
    const cross = (): void => {
      if (standsApart) before = "";
      else if (before) between.push(element);
    };
    // The Markdown writer ignores blocks inside links and code, and does not know all of them.
    if (standsApart && !/^(br|td|th|tr|tbody|thead|tfoot)$/.test(tag)) {
      element.before(" ");
      element.after(" ");
    }
    cross();
    if (tag === "pre") {
      for (const line of element.querySelectorAll("div, p, li, tr"))
        if (!line.textContent?.endsWith("\n") && !line.querySelector("br")) line.append("\n");
      return;
    }
    for (const child of [...element.childNodes]) {
      if (isText(child)) visitText(child, inCode);
      else visit(child as Element, inCode || tag === "code");
    }
    cross();
  }

  visit(body, false);
}
