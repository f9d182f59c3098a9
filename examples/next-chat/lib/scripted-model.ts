// A SCRIPTED model, so that the app runs offline. It matches a few phrases and understands nothing.
// Its reply depends only on the conversation, so a restart of the server changes nothing.

import { setTimeout as sleep } from "node:timers/promises";
import type { Model } from "smolact";

const GREETING =
  "Hello! I can show you your orders, or pay back some or all of one. A refund waits until you approve it.";
const HELP = 'I am a script, and know only "Hello", "Show my orders" and "Refund 20 euros on order 1042".';

const LIST_ORDERS = `for (const { id, item, paid, refunded } of await list_orders({})) {
  console.log(\`Order \${id}, \${item}: \${paid} euros paid, \${refunded} refunded.\`);
}`;

function refundCode(euros: number, order: number): string {
  return `try {
  const { item } = await refund({ order: ${order}, euros: ${euros} });
  console.log(\`I have refunded ${euros} euros for your \${item.toLowerCase()}.\`);
} catch (error) {
  console.log(\`No refund was made. \${error.message}\`);
}`;
}

const block = (code: string): string => `\`\`\`js\n${code}\n\`\`\``;

function replyTo(message: string): string {
  // The agent may put notes of its own ahead of what the user wrote.
  const [, task] = message.split("New task:\n");
  if (task === undefined && message.startsWith("Observation:\n"))
    return message.replace("Observation:\n", "");
  const words = task ?? message;
  const refund = /^(?:please )?refund (\d+) euros? (?:on|of|for) order (\d+)\.?$/im.exec(words);
  if (refund) return block(refundCode(Number(refund[1]), Number(refund[2])));
  if (/\borders\b/i.test(words)) return block(LIST_ORDERS);
  return /^(hello|hi)\b/im.test(words) ? GREETING : HELP;
}

/** Writes word by word, as a real model does, so that there is something to stop. */
export const scriptedModel: Model = {
  modelId: "scripted",
  async generate({ messages, onDelta, signal }) {
    const content = replyTo(messages.at(-1)?.content ?? "");
    for (const word of content.split(/(?<= )(?=\S)/)) {
      await sleep(60, undefined, { signal });
      onDelta?.({ content: word });
    }
    return { content };
  },
};
