import type { AnyNode, Identifier } from "acorn";

/** A node's children. */
export function childrenOf(node: AnyNode): AnyNode[] {
  const children: AnyNode[] = [];
  for (const value of Object.values(node)) {
    for (const item of Array.isArray(value) ? value : [value])
      if (typeof item?.type === "string") children.push(item);
  }
  return children;
}

export function lineOf(node: AnyNode): number {
  return node.loc?.start.line ?? 1;
}

export function unwrap(node: AnyNode): AnyNode {
  return node.type === "ParenthesizedExpression" ? unwrap(node.expression) : node;
}

export function isFunction(node: AnyNode): node is Extract<AnyNode, { params: unknown }> {
  return "params" in node;
}

/** Whether this target, or the one that it declares, takes a value apart. */
export function isPattern(node: AnyNode): boolean {
  if (node.type === "VariableDeclaration") return node.declarations.some(({ id }) => isPattern(id));
  return node.type === "ArrayPattern" || node.type === "ObjectPattern";
}

/** Whether a pattern takes a part of its value apart in turn. */
export function hasInnerPattern(node: AnyNode): boolean {
  return childrenOf(node).some((child) => isPattern(child) || hasInnerPattern(child));
}

/** The identifiers that a pattern binds or assigns. */
export function targetsOf(pattern: AnyNode | null | undefined): Identifier[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "ParenthesizedExpression":
      return targetsOf(pattern.expression);
    case "AssignmentPattern":
      return targetsOf(pattern.left);
    case "RestElement":
      return targetsOf(pattern.argument);
    case "ArrayPattern":
      return pattern.elements.flatMap(targetsOf);
    case "ObjectPattern":
      return pattern.properties.flatMap((each) => targetsOf(each.type === "Property" ? each.value : each));
    default:
      return [];
  }
}

/** The names that one statement declares. */
export function namesDeclaredBy(node: AnyNode | null | undefined): string[] {
  switch (node?.type) {
    case "VariableDeclaration":
      return node.declarations.flatMap((each) => targetsOf(each.id)).map((id) => id.name);
    case "FunctionDeclaration":
    case "ClassDeclaration":
      return node.id ? [node.id.name] : [];
    case "ImportDeclaration":
      return node.specifiers.map((each) => each.local.name);
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return namesDeclaredBy(node.declaration);
    default:
      return [];
  }
}

function hoistedNames(node: AnyNode): string[] {
  if (node.type === "VariableDeclaration") return node.kind === "var" ? namesDeclaredBy(node) : [];
  return childrenOf(node).flatMap((child) => (isFunction(child) ? [] : hoistedNames(child)));
}

function scopeOf(node: AnyNode): string[] {
  const names = (pattern?: AnyNode | null): string[] => targetsOf(pattern).map((id) => id.name);
  if (isFunction(node)) {
    const own = node.type === "FunctionExpression" ? names(node.id) : [];
    return [...own, ...node.params.flatMap(names), ...hoistedNames(node)];
  }
  if (node.type === "CatchClause") return names(node.param);
  if (node.type === "ClassExpression") return names(node.id);
  if (node.type === "SwitchStatement")
    return node.cases.flatMap((each) => each.consequent.flatMap(namesDeclaredBy));
  const declared = childrenOf(node).flatMap(namesDeclaredBy);
  return node.type === "StaticBlock" ? [...declared, ...hoistedNames(node)] : declared;
}

const scopes = new WeakMap<AnyNode, Set<string>>();

/** Whether any of these enclosing nodes declares the name. */
export function isDeclaredIn(ancestors: AnyNode[], name: string): boolean {
  return ancestors.some((node) => {
    const scope = scopes.get(node) ?? new Set(scopeOf(node));
    scopes.set(node, scope);
    return scope.has(name);
  });
}
