import { describe, expect, it } from "vitest";
import { hello, MODELS, modelOnMock } from "../packages/models/src/fixtures/models";

// These wait for real back-offs and timeouts.
describe.each(MODELS)("%s", (_name, dialect, make) => {
  const setUp = modelOnMock(dialect, make);

  it.each(["end", "reset", "error"])(
    "takes no half reply for a whole one when the stream stops by %s",
    async (cut) => {
      const { model } = await setUp(
        [{ text: "half", cut }, { text: "whole" }, { text: "half", cut }, { text: "half", cut }],
        { maxRetries: 1 },
      );
      let shown = "";
      const onDelta = ({ content = "", restart }) => {
        shown = restart ? "" : shown + content;
      };
      expect([(await model.generate({ ...hello, onDelta })).content, shown]).toEqual(["whole", "whole"]);
      await expect(model.generate(hello)).rejects.toMatchObject({
        kind: expect.stringMatching(/network|server/),
      });
    },
  );

  it("hangs up on an abort, and at its timeout", async () => {
    const { model, requests } = await setUp(
      [
        { text: "a", cut: "hang" },
        { text: "a", cut: "hang" },
      ],
      { timeoutMs: 1500, maxRetries: 0 },
    );
    const controller = new AbortController();
    await expect(
      model.generate({ ...hello, signal: controller.signal, onDelta: () => controller.abort("stop") }),
    ).rejects.toBe("stop");
    await expect(model.generate(hello)).rejects.toMatchObject({
      kind: "network",
      message: expect.stringContaining("timeoutMs"),
    });
    await Promise.all(requests.map((request) => request.closed));
  });
});
