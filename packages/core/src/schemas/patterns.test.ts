import fc from "fast-check";
import { expect, it } from "vitest";
import { respellPattern } from "./patterns";
import { compileSchema } from "./schema";

const { raw } = String;

it.each([
  [raw`^\d{2}\-\d{2}$`, "03-14", "03/14"],
  [raw`^[\w-.]+\@\_$`, "a-b.c@_", "a,b@_"],
  [raw`^{\w+}]$`, "{name}]", "name"],
  [raw`\A(?P<x>\d)(?P=x)\Z`, "11", "12"],
  ["(?i)^[a-f]{2}-x$", "aF-X", "aG-x"],
  ["(?i)^[^a]$", "b", "A"],
  ["(?s)^a.b$", "a\nb", "ab"],
  ["^[[:alpha:]_][[:digit:]]{,2}$", "_12", "_123"],
  [raw`^\p{L}\:\x{e9}$`, "ß:é", "1:é"],
  [raw`^[]\-a]\-$`, "]-", "b-"],
])("compiles %s as its author meant it", async (pattern, good, bad) => {
  const { check } = await compileSchema({
    properties: { default: { type: "string", pattern } },
    patternProperties: { [pattern]: { type: "number" } },
  });
  expect(await check({ default: good })).toEqual({ value: { default: good } });
  expect((await check({ default: bad })).problem).toContain("pattern");
  expect((await check({ [good]: "text" })).problem).toContain("number");
});

it("lets nothing pass a pattern that it cannot read", async () => {
  expect(await (await compileSchema({ type: "string", pattern: "(?>a)++" })).check("a")).toMatchObject({
    unusable: true,
  });
});

it("matches what plain JavaScript matches", () => {
  const piece = fc.constantFrom(
    "a",
    raw`\-`,
    raw`\_`,
    raw`\d`,
    raw`[\w-.]`,
    raw`[^\d-a]`,
    raw`[a\-c]`,
    "[a-c]+",
    "{",
    "}",
    "]",
    ".",
    "(a|b)?",
  );
  const text = fc.string({ unit: fc.constantFrom(..."abc-_1.{}]"), maxLength: 4 });
  fc.assert(
    fc.property(fc.array(piece, { minLength: 1, maxLength: 3 }), text, (pieces, value) => {
      const pattern = pieces.join("");
      expect(new RegExp(respellPattern(pattern), "u").test(value)).toBe(new RegExp(pattern).test(value));
    }),
    { seed: 15, numRuns: 1000 },
  );
});
