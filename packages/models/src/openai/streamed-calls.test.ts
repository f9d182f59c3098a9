import fc from "fast-check";
import { expect, it } from "vitest";
import { StreamedCalls } from "./streamed-calls";

const [A, B] = ['{"n":1}', '{"n":2}'];

/** Each piece is [index, id, name, arguments]. */
function assemble(pieces) {
  const calls = new StreamedCalls(["f", "g", "get_time"]);
  for (const [index, id, name, text] of pieces) calls.add({ index, id, function: { name, arguments: text } });
  return calls.finish().map(({ name, text }) => name + text);
}
const _ = undefined;

// biome-ignore format: a table
it.each([
  ["an id that changes", [[0, "a", "f", ""], [0, "b", _, '{"n":'], [0, "c", _, "1}"]], [`f${A}`]],
  ["a new id and the name on each piece", [[0, "a", "f", ""], [0, "b", "f", A], [0, "c", "f", ""]], [`f${A}`]],
  ["an index that counts pieces", [[0, "a", "f", ""], [1, _, _, '{"n":'], [2, _, _, "1}"]], [`f${A}`]],
  ["arguments sent again", [[0, "a", "f", A], [0, _, _, '{"n": 1}']], [`f${A}`]],
  ["a whole call sent again under a new index", [[0, "a", "f", A], [1, "a", "f", A]], [`f${A}`]],
  ["all the text so far in each piece", [[0, "a", "f", '{"n'], [0, _, _, '{"n":'], [0, _, _, A]], [`f${A}`]],
  ["an empty object ahead of the arguments", [[0, "a", "f", "{}"], [0, _, _, A]], [`f${A}`]],
  ["a name in pieces", [[0, "a", "get_", ""], [0, _, "time", "{}"]], ["get_time{}"]],
  ["a name that comes late", [[0, "a", "f", ""], [1, "b", _, B], [1, _, "g", ""]], ["f", `g${B}`]],
  ["two equal calls at one index", [[0, "a", "f", A], [0, "b", "f", A]], [`f${A}`, `f${A}`]],
  ["two calls with one id", [[0, "a", "f", A], [1, "a", "f", B]], [`f${A}`, `f${B}`]],
  ["two calls with one index and no id", [[0, _, "f", A], [0, _, "f", B]], [`f${A}`, `f${B}`]],
  ["two calls announced first", [[0, "a", "f", ""], [0, "b", "g", ""], [0, "a", _, A], [0, "b", _, B]], [`f${A}`, `g${B}`]],
  ["rival arguments, left unreadable", [[0, "a", "f", A], [0, _, _, B]], [`f${A}${B}`]],
  ["a nested object that breaks off, left unreadable", [[0, "a", "f", '{"n":'], [0, _, _, A]], [`f{"n":${A}`]],
])("reads %s", (_name, pieces, calls) => {
  expect(assemble(pieces)).toEqual(calls);
});

it("gives back the calls that were sent, however they are split and numbered", () => {
  const call = fc.tuple(fc.constantFrom("f", "g"), fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2 })));
  const indexing = fc.constantFrom(
    (n) => n,
    () => 0,
    () => undefined,
  );
  const laterId = fc.constantFrom(
    () => undefined,
    (n) => `id${n}`,
    (n, at) => `id${n}-${at}`,
  );
  const property = fc.property(
    fc.array(call, { maxLength: 4 }),
    indexing,
    laterId,
    fc.integer({ min: 1, max: 9 }),
    (calls, index, id, size) => {
      const pieces = calls.flatMap(([name, input], n) => {
        const texts = JSON.stringify(input).match(new RegExp(`.{1,${size}}`, "gs"));
        return [[index(n), `id${n}`, name, ""], ...texts.map((text, at) => [index(n), id(n, at), _, text])];
      });
      expect(assemble(pieces)).toEqual(calls.map(([name, input]) => name + JSON.stringify(input)));
    },
  );
  fc.assert(property, { seed: 15, numRuns: 300 });
});
