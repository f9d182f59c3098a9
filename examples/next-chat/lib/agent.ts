import { CodeAgent, FileStore, LiteLLMModel, tool } from "smolact";
import { z } from "zod";
import { scriptedModel } from "./scripted-model";
import { ordersOf, payBack } from "./shop";

declare module "smolact" {
  interface Register {
    context: { userId: string };
  }
}

const listOrders = tool({
  name: "list_orders",
  description: "Lists the customer's orders, each as { id, item, paid, refunded }. Amounts are in euros.",
  inputs: z.object({}),
  execute: (_input, { context }) => ordersOf(context.userId),
});

const refund = tool({
  name: "refund",
  description: "Pays back some or all of an order, and gives the order as it then is.",
  inputs: z.object({ order: z.number().int(), euros: z.number().int().positive() }),
  needsApproval: true,
  execute: ({ order, euros }, { context }) => payBack(context.userId, order, euros),
});

const modelId = process.env.SMOLACT_MODEL;

/** One agent serves every user. Their chats are in its store. */
export const agent = new CodeAgent({
  model: modelId ? new LiteLLMModel({ modelId }) : scriptedModel,
  instructions: "You help the customers of a shop with their orders. Be brief, and write no Markdown.",
  tools: [listOrders, refund],
  proseAnswers: true,
  store: new FileStore(".data/chats"),
});
