import type { AnyNode } from "acorn";
import { refuseImport } from "./imports";
import { Refusal } from "./refusal";
import { childrenOf, isDeclaredIn, lineOf, unwrap } from "./tree";

/** A newer parser may produce nodes that the rewrite has never met. Those are refused. */
const ALLOWED_NODES = new Set(
  `Program Identifier PrivateIdentifier Literal Super ThisExpression MetaProperty
  ExpressionStatement BlockStatement EmptyStatement DebuggerStatement ReturnStatement LabeledStatement
  BreakStatement ContinueStatement IfStatement SwitchStatement SwitchCase ThrowStatement TryStatement CatchClause
  WhileStatement DoWhileStatement ForStatement ForInStatement ForOfStatement
  VariableDeclaration VariableDeclarator FunctionDeclaration FunctionExpression ArrowFunctionExpression
  ClassDeclaration ClassExpression ClassBody MethodDefinition PropertyDefinition StaticBlock
  ArrayExpression ObjectExpression Property SpreadElement ArrayPattern ObjectPattern AssignmentPattern RestElement
  UnaryExpression UpdateExpression BinaryExpression LogicalExpression AssignmentExpression ConditionalExpression
  MemberExpression ChainExpression CallExpression NewExpression SequenceExpression ParenthesizedExpression
  YieldExpression AwaitExpression TemplateLiteral TemplateElement TaggedTemplateExpression
  ImportDeclaration ImportSpecifier ImportDefaultSpecifier ImportNamespaceSpecifier ImportAttribute ImportExpression
  ExportNamedDeclaration ExportDefaultDeclaration ExportSpecifier`.split(/\s+/),
);

function violationOf(node: AnyNode, ancestors: AnyNode[], authorized: readonly string[]): string | undefined {
  const checkImport = (source?: AnyNode | null): string | undefined =>
    source?.type === "Literal" && typeof source.value === "string"
      ? refuseImport(source.value, authorized)
      : undefined;

  if (node.type === "WithStatement") return '"with" is not allowed. Name the object at each use.';
  if (!ALLOWED_NODES.has(node.type)) return `This syntax (${node.type}) is not allowed.`;
  if (node.type === "MetaProperty" && node.meta.name === "import") return "import.meta is not available.";
  if (node.type === "ExportNamedDeclaration" && node.source)
    return '"export … from" is not allowed. Use import.';
  if (node.type === "ImportDeclaration" || node.type === "ImportExpression") return checkImport(node.source);
  if (node.type !== "CallExpression" && node.type !== "NewExpression") return undefined;

  const callee = unwrap(node.callee);
  if (callee.type !== "Identifier" || !/^(eval|Function|require)$/.test(callee.name)) return undefined;
  if (isDeclaredIn(ancestors, callee.name)) return undefined;
  if (callee.name === "require") return checkImport(node.arguments[0]);
  return `${callee.name} is not allowed: code cannot be built from strings. Write the code itself.`;
}

/** The gate: throws a `forbidden` refusal for the first thing that may not run. */
export function enforcePolicy(node: AnyNode, authorized: readonly string[], ancestors: AnyNode[] = []): void {
  const message = violationOf(node, ancestors, authorized);
  if (message) throw new Refusal("forbidden", message, lineOf(node));
  ancestors.push(node);
  for (const child of childrenOf(node)) enforcePolicy(child, authorized, ancestors);
  ancestors.pop();
}
