import type {
  AnyNode,
  CallExpression,
  ImportDeclaration,
  NewExpression,
  Program,
  ReturnStatement,
  VariableDeclaration,
} from "acorn";
import { Edits } from "./edits";
import { RUNTIME, type Site } from "./marks";
import { Refusal } from "./refusal";
import {
  childrenOf,
  hasInnerPattern,
  isDeclaredIn,
  isFunction,
  isPattern,
  lineOf,
  namesDeclaredBy,
  targetsOf,
  unwrap,
} from "./tree";

/** QuickJS needs marks for its errors. V8 has no error that code cannot catch, so there each handler checks first. */
type Engine = "quickjs" | "v8";

/** Evaluates the assignments in the brackets that follow, yet is a declaration, and so has no value. */
const ASSIGN = "var{}=[";

/**
 * Makes a script behave as in a REPL. Top-level `let`, `const` and `class` become assignments to
 * globals, which a later step may make again. Imports become calls. Lines keep their numbers.
 * Unless `corrected`, the sites name what they did in release 0.1.0, since code can read an error's message.
 */
export function rewrite(
  program: Program,
  source: string,
  engine: Engine,
  corrected = true,
): { code: string; sites: Site[] } {
  return new Rewriter(program, source, engine, corrected).run();
}

class Rewriter {
  readonly #edits: Edits;
  /** The nodes around the current one, without the program. */
  readonly #ancestors: AnyNode[] = [];
  readonly #constants = new Set<string>();
  readonly #assignedConstants = new Set<AnyNode>();

  constructor(
    private readonly program: Program,
    private readonly source: string,
    private readonly engine: Engine,
    private readonly corrected: boolean,
  ) {
    this.#edits = new Edits(source, engine === "quickjs");
  }

  run(): { code: string; sites: Site[] } {
    const { body } = this.program;
    for (const statement of body) {
      if (statement.type !== "VariableDeclaration" || statement.kind !== "const") continue;
      for (const name of namesDeclaredBy(statement)) this.#constants.add(name);
    }
    const start = body.find((statement) => !("directive" in statement))?.start ?? 0;
    // Strict code cannot create a global by assigning to it.
    const strict = body.some((statement) => "directive" in statement && statement.directive === "use strict");
    const names = strict ? body.flatMap(namesDeclaredBy) : [];
    if (names.length > 0) this.#edits.insert(start, `;var ${names.join()};`);
    for (const statement of body) if (statement.type === "ImportDeclaration") this.#import(statement, start);
    for (const statement of body) this.#topLevel(statement);
    return this.#edits.apply();
  }

  #topLevel(node: AnyNode): void {
    const edits = this.#edits;
    if (node.type === "ImportDeclaration") edits.replace(node.start, node.end, ";");
    else if (node.type === "ExportNamedDeclaration" || node.type === "ExportDefaultDeclaration") {
      edits.replace(node.start, node.declaration?.start ?? node.end, ";");
      if (node.declaration) this.#topLevel(node.declaration);
    } else if (node.type === "ClassDeclaration" && node.id) {
      edits.insert(node.start, `${ASSIGN}${node.id.name}=`);
      this.#visit(node);
      edits.insert(node.end, "];");
    } else if (node.type === "VariableDeclaration" && node.kind !== "var") {
      edits.replace(node.start, node.start + node.kind.length, ASSIGN);
      this.#declarators(node, "");
      edits.replace((node.declarations.at(-1) as AnyNode).end, node.end, "];");
    } else this.#visit(node);
  }

  /** `pattern` is what has to precede a value for it to stand in the list of declarators. */
  #declarators(node: VariableDeclaration, pattern: string): void {
    for (const declarator of node.declarations) {
      // The engine compiles a pattern before its value, so the mark has to come first.
      if (declarator.init && declarator.id.type !== "Identifier") {
        this.#edits.insert(declarator.start, ` ${pattern}`);
        this.#edits.openMark(declarator.start);
        this.#edits.insert(declarator.start, "0");
        const operand = this.#operand(declarator.init, hasInnerPattern(declarator.id));
        this.#edits.closeMark(declarator.start, this.#text(declarator.init), lineOf(declarator), operand);
        this.#edits.insert(declarator.start, ",");
      }
      this.#visit(declarator);
      if (!declarator.init && !pattern) this.#edits.insert(declarator.end, "=void 0");
    }
  }

  #import(node: ImportDeclaration, at: number): void {
    const bindings = node.specifiers.map((each) => {
      if (each.type === "ImportNamespaceSpecifier") return `"*":${each.local.name}`;
      if (each.type === "ImportDefaultSpecifier") return `default:${each.local.name}`;
      return `${this.source.slice(each.imported.start, each.imported.end)}:${each.local.name}`;
    });
    // Node loads a module in its own time. The names come boxed, since an await would look for `then` among them.
    const target = this.engine === "v8" ? `{names:{${bindings.join()}}}=await ` : `{${bindings.join()}}=`;
    this.#edits.insert(at, `;${ASSIGN}${target}${RUNTIME}.bindings(`);
    this.#edits.openMark(at);
    this.#edits.insert(at, JSON.stringify(node.source.value));
    this.#edits.closeMark(at, "import", lineOf(node));
    this.#edits.insert(at, ")];");
  }

  #visit(node: AnyNode): void {
    this.#noteAssignments(node);
    this.#ancestors.push(node);
    this.#rewriteNode(node);
    this.#ancestors.pop();
  }

  #rewriteNode(node: AnyNode): void {
    switch (node.type) {
      case "CallExpression":
      case "NewExpression":
        return this.#call(node);
      case "VariableDeclaration":
        return this.#declarators(node, "{}=");
      case "ForOfStatement":
        this.#visit(node.left);
        this.#marked(
          node.right,
          node.right,
          lineOf(node.right),
          this.#operand(node.right, isPattern(node.left)),
        );
        return this.#visit(node.body);
      case "SpreadElement":
        return this.#marked(node.argument, node.argument);
      case "ReturnStatement":
        if (!this.#ancestors.some(isFunction)) return this.#topLevelReturn(node);
        break;
      case "TryStatement":
        for (const block of this.engine === "v8" ? [node.handler?.body, node.finalizer] : []) {
          if (block) this.#edits.insert(block.start + 1, `${ASSIGN}${RUNTIME}.check()];`);
        }
        break;
      case "ImportExpression":
        this.#edits.insert(node.start, `${RUNTIME}.`);
        break;
      case "ImportDeclaration":
      case "ExportNamedDeclaration":
      case "ExportDefaultDeclaration":
        throw new Refusal("syntax", "SyntaxError: import and export belong at the top level.", lineOf(node));
      case "Property":
        if (!node.shorthand) break;
        if (targetsOf(node.value).some((id) => this.#assignedConstants.has(id))) {
          this.#edits.insert(node.start, `${this.#text(node.key)}:`);
        }
        return this.#visit(node.value);
      case "Identifier":
        if (this.#assignedConstants.has(node)) this.#edits.insert(node.start, `${RUNTIME}.constant.`);
    }
    for (const child of childrenOf(node)) this.#visit(child);
  }

  /** A global is writable, so an assignment to a top-level `const` is sent to a placeholder that throws. */
  #noteAssignments(node: AnyNode): void {
    const assigns = /^(AssignmentExpression|ForInStatement|ForOfStatement)$/.test(node.type);
    const target =
      node.type === "UpdateExpression" ? node.argument : assigns && "left" in node ? node.left : null;
    for (const id of targetsOf(target)) {
      if (this.#constants.has(id.name) && !isDeclaredIn(this.#ancestors, id.name))
        this.#assignedConstants.add(id);
    }
  }

  #call(node: CallExpression | NewExpression): void {
    const callee = unwrap(node.callee);
    const line = lineOf(callee.type === "MemberExpression" ? callee.property : callee);
    const last = node.arguments.at(-1);
    for (const child of [node.callee, ...node.arguments.slice(0, -1)]) this.#visit(child);
    if (last?.type === "SpreadElement")
      this.#marked(last.argument, callee, line, this.#operand(last.argument));
    else if (last) this.#marked(last, callee, line);
    // On the first line the engine's columns are one short, and the next call of a chain would fall on this one's end.
    else this.#edits.noteSite(this.corrected ? node.end - 1 : node.end, this.#text(callee), line);
  }

  #marked(node: AnyNode, subject: AnyNode, line = lineOf(subject), operand?: string): void {
    this.#edits.openMark(node.start);
    this.#visit(node);
    this.#edits.closeMark(node.end, this.#text(subject), line, operand);
  }

  /** What to call a value that is taken apart. The engine does not tell at which depth of a pattern it failed. */
  #operand(node: AnyNode, hasParts = false): string | undefined {
    if (!this.corrected) return undefined;
    return hasParts ? `${this.#text(node)} or a part of it` : this.#text(node);
  }

  /** Models write `return` at the top level to show a value and stop. That would skip a `finally`, so there it is refused. */
  #topLevelReturn(node: ReturnStatement): void {
    if (this.#ancestors.some((each) => each.type === "TryStatement" && each.finalizer)) {
      throw new Refusal(
        "syntax",
        "SyntaxError: 'return' outside of a function. Use final_answer(value).",
        lineOf(node),
      );
    }
    this.#edits.replace(node.start, node.start + "return".length, `${RUNTIME}.leave((`);
    if (node.argument) this.#visit(node.argument);
    const end = node.argument?.end ?? node.start + "return".length;
    this.#edits.replace(end, node.end, `${node.argument ? "" : "void 0"}));`);
  }

  /** The end of a node's text, on one line, for error messages. */
  #text(node: AnyNode): string {
    const start = Math.max(node.start, node.end - 60);
    const text = this.source.slice(start, node.end).replace(/\s*\n\s*/g, "");
    return start > node.start ? `…${text}` : text;
  }
}
