import { expect } from "vitest";

/** For runs whose processes were killed: no effect came twice, and none is missing unless the code was told so. */
export function expectEachEffectOnce(results, effects) {
  expect(new Set(effects).size).toBe(effects.length);
  const calls = results.flatMap(({ runId, steps }) =>
    steps.flatMap(({ toolCalls }) => toolCalls.map((call) => ({ runId, ...call }))),
  );
  expect(
    calls.filter(({ runId, input, error }) => !error && !effects.includes(`${runId} ${input.n ?? input}`)),
  ).toEqual([]);
  expect(calls.some(({ error }) => error?.includes("unknown"))).toBe(true);
}
