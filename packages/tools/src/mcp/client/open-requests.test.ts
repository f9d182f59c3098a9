import { expect, it, vi } from "vitest";
import { Caller } from "./caller";
import { Exchange } from "./exchange";
import { OpenRequests } from "./open-requests";

it("does not put a question from the stream of a call that has ended to another run", async () => {
  const open = new OpenRequests("server", 1000);
  const start = (runId, id) => {
    const caller = Object.assign(new Caller({ runId }), { ask: vi.fn(async () => ({ answer: "yes" })) });
    return { caller, key: open.add(Object.assign(new Exchange(1000, caller), { id })) };
  };
  const [ended, other] = [start("a", 1), start("b", 2)];
  const form = { message: "Pay?", requestedSchema: { properties: {} } };
  const { signal } = new AbortController();
  open.remove(ended.key, false);

  open.noteQuestion(1, "late");
  expect(await open.answer(form, "late", signal)).toEqual({ action: "decline" });
  expect(other.caller.ask).not.toHaveBeenCalled();

  open.noteQuestion(2, "own");
  expect(await open.answer(form, "own", signal)).toMatchObject({ action: "accept" });
  open.remove(other.key, false);
});
