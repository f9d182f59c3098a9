import { Console } from "node:console";
import { Writable } from "node:stream";
import fc from "fast-check";
import { expect, it } from "vitest";
import { open } from "../fixtures/contract";
import { LocalExecutor } from "./local-executor";

/** Runs the test's own programs on Node itself. */
async function onNode(code) {
  let logs = "";
  const sink = new Writable({
    write(chunk, _, done) {
      logs += chunk;
      done();
    },
  });
  let value: unknown;
  await new (async () => {}).constructor("console", "final_answer", code)(new Console(sink), (answer) => {
    value = answer;
  });
  return { logs: logs.replace(/\n$/, ""), value };
}

async function inSandbox(steps) {
  const sandbox = await open(new LocalExecutor());
  const results = [];
  for (const code of steps) results.push(await sandbox.run(code));
  expect(results.flatMap((result) => result.error ?? [])).toEqual([]);
  const logs = results.flatMap((result) => result.logs || []).join("\n");
  return { logs, value: results.at(-1).isFinalAnswer ? results.at(-1).value : undefined };
}

it.each([
  "console.log({ a: { b: { c: { d: 1 }, e: {}, f: [1], g: new Date(0), h: new Map([[1, 2]]), i() {} } } })",
  "console.log(Array.from({ length: 250 }, (_, i) => i * 7), 'x'.repeat(200), ['y'.repeat(20000)])",
  "console.log([1, , , 4], new Array(500), Object.assign([1], { extra: -0 }), 'ab'.match(/(?<x>a)/))",
  "class A { x = 1; get y() {} } class B extends A { static z = 1 } class L extends Array {} console.log(new B(), A, B, L.of(1))",
  "console.log({ get a() {}, set a(_) {}, get b() {}, [Symbol('s')]: 1, 'a-b': null }, Object.create(null))",
  "const o = { m: new Map() }; o.o = o; o.m.set(o.m, [o]); console.log(o)",
  "console.log(new Set(Array(150).keys()), new Float32Array(120), new ArrayBuffer(3), Buffer.alloc(70, 'ab'), new WeakMap())",
  "console.log(async () => {}, function* g() {}, Object.assign(() => {}, { a: 1 }), Object(1), Object('s'), new Date(NaN))",
  "const m = new Map([['a', 1]]), k = m.keys(); console.log(k, m.entries(), new Set([1]).values(), [...k], (function* () {})())",
  "class P { toString() { return 'p' } } console.log('%s %s %d %i %f %j %O %% %c|', new P(), { a: 1 }, '4', 4.5, '1.5', { a: [[[[1]]]] }, [1], 'css', 2)",
  "console.table([{ a: 1, b: 'x' }, { a: 2, c: [1] }]); console.table({ r: { a: 1, b: 2 } }, ['b']); console.table(5)",
  "console.group('g'); console.log('a\\nb', {}); console.groupEnd(); console.count(); console.count(); console.assert(0, 'no %d', 1)",
  "console.dir({ a: { b: { c: { d: 1 } } } }, { depth: null }); console.log(); console.log((function () { return arguments })(1))",
  "console.log(new URL('https://a.test/x?y=1'), new URLSearchParams('a=1'), { [Symbol.for('nodejs.util.inspect.custom')]: () => 'mine' })",
  "console.log((1234567.891).toLocaleString('de-DE'), 12345n.toLocaleString('en-IN'), [1e3, 2e3].toLocaleString('fr'), (0.256).toLocaleString(undefined, { style: 'percent' }))",
  "console.log(['z', 'ä', 'A', 'a10', 'a2'].sort((a, b) => a.localeCompare(b, 'sv', { numeric: true })), ['b', 'A'].sort(Intl.Collator().compare))",
  "const d = new Date(1e12); console.log(`${d}`, d.toLocaleString('ja-JP', { timeZone: 'Asia/Tokyo' }), new Intl.DateTimeFormat('en', { dateStyle: 'full' }).formatToParts(d))",
  "console.log(new Intl.RelativeTimeFormat('es').format(-1, 'day'), new Intl.ListFormat('en').format(new Set(['a', 'b'])), new Intl.PluralRules('en', { type: 'ordinal' }).select(2), new Intl.DisplayNames('en', { type: 'region' }).of('NO'), new Intl.Locale('zh').maximize().script, Intl.DateTimeFormat().resolvedOptions())",
  "console.log([...new Intl.Segmenter('en').segment('a👨‍👩‍👧')].map((s) => s.segment)); try { new Intl.NumberFormat('en', { style: 'currency' }) } catch (e) { console.log(e.name, e.message) }",
  "const b = Buffer.concat([Buffer.from('é'), Buffer.from('ff01', 'hex')]); console.log(b.toString('base64url'), b.slice(1), b.readUInt16BE(2), JSON.stringify(b), Buffer.byteLength('é'), atob(btoa('a')), b.equals(b))",
  "const t = new TextDecoder(), e = new TextEncoder().encode('a€'); console.log(e, t.decode(e.subarray(0, 2), { stream: true }), t.decode(e.subarray(2)), new TextDecoder('utf-16le').decode(new Uint8Array([233, 0])))",
  "const s = { m: new Map([[1, new Date(0)]]) }; s.s = s; console.log(structuredClone(s)); try { structuredClone(() => {}) } catch (e) { console.log(e.name) }",
  "const u = new URL('https://münchen.de:443/a b'); u.search = 'b=2&a=1'; u.searchParams.sort(); u.port = 81; console.log(`${u}`, u.origin, [...u.searchParams], URL.canParse('x'))",
  "await new Promise((r) => { setTimeout(r, 90); setTimeout(console.log, 60, 'c'); clearTimeout(setTimeout(console.log, 1, 'no')); setTimeout(console.log, 0, 'b'); queueMicrotask(() => console.log('a')) })",
  "const a = new Int8Array(new SharedArrayBuffer(2)); console.log(Atomics.add(a, 0, 200), Atomics.compareExchange(a, 0, 200, 3), Atomics.store(a, 1, 2.5), a)",
  "console.log(['2024-03-05', '2024-03-05 10:00', 'March 5, 2024 10:00 PM', '3/5/2024', 'Tue, 05 Mar 2024 10:00:00 GMT', 'soon'].map(Date.parse))",
])("prints as Node does: %s", async (code) => {
  expect(await inSandbox([code])).toEqual(await onNode(code));
});

it("prints an error with its class, fields, cause and line", async () => {
  const { logs } = await inSandbox([
    "\nconsole.log(Object.assign(new RangeError('far', { cause: 1 }), { code: 'E' }))",
  ]);
  expect(logs).toBe("RangeError: far\n    at <anonymous> (step-1:2) {\n  code: 'E',\n  [cause]: 1\n}");
});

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
