import { readdirSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { ANSWER, team } from "../packages/stores/src/fixtures/team";
import { scratch } from "./support";

/** A store in memory whose process dies at one entry: nothing from there on is kept, and nothing is acknowledged. */
function dying(entries, limit) {
  return {
    hold: async () => ({
      entries: [...entries],
      release: async () => {},
      async append(more) {
        await new Promise(setImmediate);
        const room = limit - entries.length;
        entries.push(...more.slice(0, room));
        if (more.length >= room) throw new Error("killed");
      },
    }),
  };
}

it("gives the same answer with no effect repeated, wherever the journal is cut", {
  timeout: 240_000,
}, async () => {
  for (const delays of fc.sample(fc.array(fc.nat(4), { minLength: 3, maxLength: 7 }), {
    seed: 12,
    numRuns: 2,
  })) {
    let limit = 2;
    for (; ; limit++) {
      const [entries, log, out] = [[], [], scratch()];
      const start = (last) => team(dying(entries, last), out, log, delays, () => true);
      const cut = await start(limit)
        .run("task", { runId: "r" })
        .then(
          () => false,
          (error) => error.message,
        );
      if (!cut) break;
      expect(cut).toBe("killed");
      const [kept, before] = [[...entries], log.length];
      const result = await start(Number.POSITIVE_INFINITY).resume("r");
      expect([limit, result.output, result.usage.inputTokens, readdirSync(out)]).toEqual([
        limit,
        ANSWER,
        8,
        ["e", "log"],
      ]);

      const after = log.slice(before);
      const mails = log.filter((what) => what.startsWith("mail"));
      expect(mails).toEqual([...new Set(mails)]);
      expect(kept.filter(({ type, id }) => type === "result" && after.includes(`look ${id}`))).toEqual([]);
      expect(after.filter((what) => /^(manager|worker)/.test(what))).toHaveLength(
        8 - kept.filter(({ type }) => type === "reply").length,
      );
    }
    expect(limit).toBeGreaterThan(60);
  }
});
