import type { AnyNode } from "acorn";
import { parse } from "./parse";
import { childrenOf, isDeclaredIn, lineOf, unwrap } from "./tree";

/** A global's name, and the keys that lead on from it. */
export type Path = string[];

function keyOf(node: AnyNode): string | undefined {
  if (node.type !== "MemberExpression") return undefined;
  if (node.property.type === "Literal") return String(node.property.value);
  return !node.computed && node.property.type === "Identifier" ? node.property.name : undefined;
}

function pathOf(wrapped: AnyNode, ancestors: AnyNode[]): Path | undefined {
  const node = unwrap(wrapped);
  if (node.type === "Identifier") return isDeclaredIn(ancestors, node.name) ? undefined : [node.name];
  if (node.type === "ChainExpression") return pathOf(node.expression, ancestors);
  const key = keyOf(node);
  const start = node.type === "MemberExpression" && pathOf(node.object, ancestors);
  return start && key !== undefined ? [...start, key] : undefined;
}

/** The parts of this node that may have caused a `TypeError` with this message. */
function suspects(node: AnyNode, code: string, message: string): AnyNode[] {
  const key = /\((?:reading|setting) '(.*)'\)$/.exec(message)?.[1];
  if (key !== undefined) return node.type === "MemberExpression" && keyOf(node) === key ? [node.object] : [];
  if (/^(value is not iterable|Cannot convert undefined)/.test(message)) {
    if (node.type !== "CallExpression" && node.type !== "NewExpression") return [];
    const callee = code.slice(node.callee.start, node.callee.end);
    return /^(Map$|Set$|Object\.|Promise\.|Array\.)/.test(callee) ? node.arguments.slice(0, 1) : [];
  }
  const named = /^(?:Cannot destructure )?(.+?)(?: or a part of it)?(?: is not |, as it is)/.exec(
    message,
  )?.[1];
  const isCall = /is not a (function|constructor)$/.test(message);
  return operandsOf(node, isCall).filter(
    (each) => code.slice(each.start, each.end).replace(/\s*\n\s*/g, "") === named,
  );
}

function operandsOf(node: AnyNode, isCall: boolean): AnyNode[] {
  if (isCall) return "callee" in node ? [unwrap(node.callee)] : [];
  if (node.type === "ForOfStatement") return [node.right];
  if (node.type === "SpreadElement") return [node.argument];
  return node.type === "VariableDeclarator" && node.init ? [node.init] : [];
}

/** The values at this line that a `TypeError` may be about, as far as they can be reached from a global. */
export function findOperands(source: string, line: number, message: string): Path[] {
  const { code, program } = parse(source);
  const paths: Path[] = [];
  const visit = (node: AnyNode, ancestors: AnyNode[]): void => {
    if (lineOf(node) > line || (node.loc?.end.line ?? line) < line) return;
    for (const suspect of suspects(node, code, message)) {
      const path = pathOf(suspect, [...ancestors, node]);
      if (path) paths.push(path);
    }
    for (const child of childrenOf(node)) visit(child, [...ancestors, node]);
  };
  for (const statement of program.body) visit(statement, []);
  return paths;
}
