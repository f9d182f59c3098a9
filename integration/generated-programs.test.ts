import fc from "fast-check";
import { expect, it } from "vitest";
import { inSandbox, onNode } from "../packages/executors/src/fixtures/compare-with-node";

const name = fc.constantFrom("a", "b", "c");
const { expression } = fc.letrec((tie) => {
  const one = tie("expression");
  const form = (build, ...parts) => fc.tuple(...parts).map((values) => build(...values));
  return {
    expression: fc.oneof(
      { depthSize: "small", maxDepth: 4 },
      fc.oneof(
        name,
        fc.integer({ min: 0, max: 999 }).map(String),
        fc.string({ unit: "grapheme", maxLength: 5 }).map((text) => JSON.stringify(text)),
        fc.constantFrom("null", "undefined", "NaN", "true", "0.1", "7n", "new Date(0)", "/x`/g", "fixed"),
      ),
      form(
        (x, op, y) => `(${x} ${op} ${y})`,
        one,
        fc.constantFrom("+", "-", "*", "%", "<", "===", "&&", "??", ",", "|"),
        one,
      ),
      form((x, y) => `[${x},\n...[${y}]]`, one, one),
      form((x, y) => `({ k: ${x}, a, "$": ${y} })`, one, one),
      form((x, y) => `new Map([[${x}, new Set([${y}])]])`, one, one),
      form((x) => `\`<\${${x}}>\``, one),
      form((x, y) => `((a, fixed = 2) => (fixed++, [a, fixed, ${x}]))(${y})`, one, one),
      form((x) => `[...(function* () { yield ${x} })()]`, one),
      form((x) => `new (class P { #v = ${x}; w = this.#v })().w`, one),
      form((x) => `(${x})?.length`, one),
      form((x) => `typeof id(${x})`, one),
      form((target, x) => `(${target} = ${x})`, name, one),
      form((x) => `({ fixed } = { fixed: ${x} })`, one),
    ),
  };
});

const statement = fc.tuple(fc.nat(8), name, expression, expression).map(([shape, target, x, y]) => (id) => {
  const safe = (code) => `attempt(() => ${code})`;
  return [
    `const v${id} = ${safe(x)}, w${id} = () => ${target}\nseen.push(() => [v${id}, w${id}(), w${id}.name]);`,
    `let [v${id} = 1, ...w${id}] = [${safe(x)}, 2], u${id};\nseen.push(() => [v${id}, w${id}, u${id}]);`,
    `const{ k: v${id}, ...w${id} } = await { k: ${safe(x)}, z: 1 };\nconsole.log("v", v${id}, w${id});`,
    `seen.push(f${id});\nfunction f${id}() { const { k } = { k: ${safe(x)} }; return k }`,
    `class C${id} { static s = ${safe(x)}; i = C${id}.name }\nconsole.log(new C${id}(), C${id}.s);`,
    `for (const item of [${safe(x)}, ${safe(y)}]) seen.push(() => item);`,
    `try { ${target} = ${x}; } catch (error) { console.log(error.name) } finally { console.log("t", ${target}) }`,
    `if (${safe(x)}) { var h${id} = 1; let ${target} = 0; } else console.log("e", ${safe(y)});\nseen.push(() => h${id});`,
    `console.log("l", ${safe(x)}, ...[${safe(y)}]);`,
  ][shape];
});

it("gives generated programs the values and logs that Node gives, in one step or in many", async () => {
  const start = `let a = 1, b = "2"; var c = [3]; const fixed = 4, seen = [], id = (x) => x;
    function attempt(f) { try { return f() } catch (error) { return error.name } }`;
  const end = "final_answer([a, b, c, fixed, seen.map(attempt)])";
  await fc.assert(
    fc.asyncProperty(fc.array(statement, { minLength: 1, maxLength: 6 }), async (makers) => {
      const statements = [start, ...makers.map((make, id) => make(id)), end];
      const program = statements.join("\n");
      const expected = await onNode(program);
      expect(await inSandbox([program])).toEqual(expected);
      // A later step may assign to an earlier step's const, which one program may not.
      if (!program.includes("{ fixed }")) expect(await inSandbox(statements)).toEqual(expected);
    }),
    { seed: 262, numRuns: 300 },
  );
});
