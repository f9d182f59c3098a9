// QuickJS is published optimised for size, with its debugging aids compiled in. These changes make it faster, and
// leave alone what it computes, how it lays out its heap and how it counts operations.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import binaryen from "binaryen";

/** The binary has no names, so the numbers below hold for this one alone. */
const DIGEST = "4dc2ff0d041a35fa";
/** JS_CallInternal, the loop that runs bytecode. */
const INTERPRETER = "81";
/** find_own_property and js_poll_interrupts. With more inlined, the loop ran a third slower in V8. */
const HOT_CALLEES = ["88", "82"];
/** The byte of the runtime with the flag that traces each opcode. Nothing sets it. */
const TRACE_FLAG_OFFSET = 761;
/** As unsigned numbers, the values from this one up point to something with a count of references before it. */
const FIRST_COUNTED_VALUE = -9n << 32n;
const OPCODES = 256;
const CHILDREN = "children operands condition ifTrue ifFalse body value ptr left right".split(" ");

type Module = binaryen.Module;
type Expression = binaryen.ExpressionRef;

/** Binaryen's declarations lack its setters and its data segments. */
const { Call, If, Switch, Function: WasmFunction } = binaryen as unknown as Setters;
interface Setters {
  Call: { setTarget(call: Expression, name: string): void };
  If: { setCondition(branch: Expression, condition: Expression): void };
  Switch: Setters["If"] & { setNames(table: Expression, names: string[]): void };
  Function: { setBody(func: binaryen.FunctionRef, body: Expression): void };
}
interface Segments {
  getNumDataSegments(): number;
  getDataSegmentInfo(segment: number): { offset: number; data: ArrayBuffer };
}

function infoOf<Info = binaryen.ExpressionInfo>(expression: Expression): Info {
  return binaryen.getExpressionInfo(expression) as Info;
}

/** The expressions of a function, by their kind. */
function expressionsOf(engine: Module, name: string): Map<number, Expression[]> {
  const found = new Map<number, Expression[]>();
  const pending = [binaryen.getFunctionInfo(engine.getFunction(name)).body];
  for (const expression of pending) {
    const kind = binaryen.getExpressionId(expression);
    if ([binaryen.NopId, binaryen.UnreachableId, binaryen.ConstId].includes(kind)) continue;
    if (!found.has(kind)) found.set(kind, []);
    found.get(kind)?.push(expression);
    const info = infoOf<Record<string, Expression | Expression[]>>(expression);
    pending.push(...CHILDREN.flatMap((key) => info[key] || []));
  }
  return found;
}

function copyFunction(engine: Module, name: string): string {
  const { params, results, vars, body } = binaryen.getFunctionInfo(engine.getFunction(name));
  const copy = `${name}-${engine.getNumFunctions()}`;
  engine.addFunction(copy, params, results, vars, engine.copyExpression(body));
  return copy;
}

function memoryAt(engine: Module, address: number): DataView {
  const segments = engine as unknown as Segments;
  for (let index = 0; index < segments.getNumDataSegments(); index++) {
    const { offset, data } = segments.getDataSegmentInfo(engine.getDataSegmentByIndex(index));
    if (address >= offset && address < offset + data.byteLength) return new DataView(data, address - offset);
  }
  throw new Error(`The engine has no data at ${address}.`);
}

/** Each opcode ends in `if (flags & TRACE) print(…)`. */
function dropTracing(engine: Module, branch: Expression): void {
  const test = infoOf<binaryen.BinaryInfo>(infoOf<binaryen.IfInfo>(branch).condition);
  if (test.id !== binaryen.BinaryId || test.op !== binaryen.AndInt32) return;
  const flags = infoOf<binaryen.LoadInfo>(test.left);
  if (flags.id !== binaryen.LoadId || flags.offset !== TRACE_FLAG_OFFSET) return;
  const never = engine.i32.const(0);
  const setsLocal = binaryen.emitText(test.left).includes("local.tee");
  If.setCondition(
    branch,
    setsLocal ? engine.block(null, [engine.drop(test.left), never], binaryen.i32) : never,
  );
}

/** A computed goto was compiled to `switch (labels[opcode] - first)`. This makes it `switch (opcode)`. */
function dispatchDirectly(engine: Module, table: Expression): void {
  const { names, defaultName, condition } = infoOf<binaryen.SwitchInfo>(table);
  if (names.length < OPCODES / 2) return;
  const difference = infoOf<binaryen.BinaryInfo>(condition);
  const first = Number(infoOf<binaryen.ConstInfo>(difference.right).value);
  const load = infoOf<binaryen.LoadInfo>(difference.left);
  const labels = memoryAt(engine, load.offset);
  const labelOf = (opcode: number): string | null | undefined =>
    names[labels.getInt32(opcode * 4, true) - first];
  Switch.setNames(
    table,
    Array.from({ length: OPCODES }, (_, opcode) => labelOf(opcode) ?? (defaultName as string)),
  );
  Switch.setCondition(table, infoOf<binaryen.BinaryInfo>(load.ptr).left);
}

/** Most calls to free a value find a number, or only lower a count, and need no stack frame for that. */
function shortenFreeing(engine: Module): void {
  const { i32, i64, local } = engine;
  const name = binaryen.getExportInfo(engine.getExport("JS_FreeValueRT")).value;
  const value = (): Expression => local.get(1, binaryen.i64);
  const address = (): Expression => i32.sub(i32.wrap(value()), i32.const(4));
  const count = (): Expression => i32.load(0, 4, address());
  const release = engine.if(
    i32.gt_s(count(), i32.const(1)),
    i32.store(0, 4, address(), i32.sub(count(), i32.const(1))),
    engine.call(copyFunction(engine, name), [local.get(0, binaryen.i32), value()], binaryen.none),
  );
  const isCounted = i64.ge_u(value(), i64.const(FIRST_COUNTED_VALUE));
  WasmFunction.setBody(engine.getFunction(name), engine.if(isCounted, release));
}

/** A function with one caller is always inlined, so this call gets a copy of its own. */
function inlineIfHot(engine: Module, call: Expression): void {
  const { target } = infoOf<binaryen.CallInfo>(call);
  if (HOT_CALLEES.includes(target)) Call.setTarget(call, copyFunction(engine, target));
}

/** The published QuickJS, tuned for speed. */
export function buildEngine(): Buffer {
  const published = readFileSync(createRequire(import.meta.url).resolve("quickjs-wasi/quickjs.wasm"));
  if (!createHash("sha256").update(published).digest("hex").startsWith(DIGEST))
    throw new Error("quickjs-wasi has changed. Find the constants of build-engine.ts in the new binary.");
  const engine = binaryen.readBinary(published);
  const { Features } = binaryen;
  // Only what Node 20 can compile.
  engine.setFeatures(
    Features.MutableGlobals |
      Features.NontrappingFPToInt |
      Features.SignExt |
      Features.BulkMemory |
      Features.BulkMemoryOpt |
      Features.Multivalue |
      Features.ReferenceTypes,
  );
  const loop = expressionsOf(engine, INTERPRETER);
  for (const branch of loop.get(binaryen.IfId) ?? []) dropTracing(engine, branch);
  for (const table of loop.get(binaryen.SwitchId) ?? []) dispatchDirectly(engine, table);
  shortenFreeing(engine);
  for (const call of loop.get(binaryen.CallId) ?? []) inlineIfHot(engine, call);
  binaryen.setOptimizeLevel(0);
  binaryen.setShrinkLevel(0);
  binaryen.setAlwaysInlineMaxSize(40);
  // Without the second pass, V8 needs twice the time and 100 MB more to compile the interpreter's loop.
  engine.runPasses(["inlining", "coalesce-locals"]);
  return Buffer.from(engine.emitBinary());
}
