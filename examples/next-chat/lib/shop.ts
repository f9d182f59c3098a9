// A made-up shop. Every user has the same orders, and their own refunds, which are lines in a file.

import { appendFileSync, existsSync, mkdirSync, readFileSync } from "node:fs";

const REFUNDS = ".data/refunds.jsonl";
const ORDERS = [
  { id: 1041, item: "Desk lamp", paid: 35 },
  { id: 1042, item: "Headphones", paid: 120 },
];

type Order = (typeof ORDERS)[number] & { refunded: number };
type Refund = { userId: string; order: number; euros: number };

function readRefunds(): Refund[] {
  if (!existsSync(REFUNDS)) return [];
  const lines = readFileSync(REFUNDS, "utf8").split("\n").filter(Boolean);
  return lines.map((line) => JSON.parse(line));
}

/** A user's orders, with what has been paid back on each. */
export function ordersOf(userId: string): Order[] {
  const refunds = readRefunds().filter((refund) => refund.userId === userId);
  return ORDERS.map((order) => ({
    ...order,
    refunded: refunds
      .filter((refund) => refund.order === order.id)
      .reduce((sum, { euros }) => sum + euros, 0),
  }));
}

/** Makes a refund, of no more than is left of the order. */
export function payBack(userId: string, id: number, euros: number): Order {
  const order = ordersOf(userId).find((each) => each.id === id);
  if (!order) throw new Error(`There is no order ${id}.`);
  const left = order.paid - order.refunded;
  if (euros > left) throw new Error(`Order ${id} has only ${left} euros left to refund.`);
  mkdirSync(".data", { recursive: true });
  appendFileSync(REFUNDS, `${JSON.stringify({ userId, order: id, euros })}\n`);
  return { ...order, refunded: order.refunded + euros };
}
