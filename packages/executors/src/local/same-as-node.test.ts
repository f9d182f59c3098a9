import { expect, it } from "vitest";
import { inSandbox, onNode } from "../fixtures/compare-with-node";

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
