import type { Part, Plan } from "./plan.js";
import { childrenOf, isNode, type SyntaxNode, splice } from "./syntax.js";

/** The function that rewritten code records values with. It returns the value it is given. */
export const RECORD = "__njiaRecord";

/** Nodes whose value says nothing that their text does not. */
const SELF_EVIDENT = /^(?:Literal|Super|ThisExpression|PrivateIdentifier|ArrowFunctionExpression|FunctionExpression)$/;
/** Nodes all of whose children are plain operands. */
const TRANSPARENT = /^(?:Binary|Logical|Conditional|Array|Sequence|Parenthesized)Expression$|^SpreadElement$/;
const UNSHOWN = /^(?:Logical|Array|Object|Parenthesized)Expression$|^SpreadElement$/;
const COMPARISON = /^(?:[!=]==?|[<>]=?|in|instanceof)$/;

function hasOptionalLink(node: SyntaxNode | undefined): boolean {
  return node !== undefined && (node.optional === true || hasOptionalLink(node.object ?? node.callee));
}

/**
 * Rewrites one condition so that it records its values. It only wraps expressions in calls, on their
 * own lines: each is still evaluated once, in order, and not at all when it is short-circuited.
 */
export class Instrumenter {
  readonly #code: string;
  #nextId = 1;

  constructor(code: string) {
    this.#code = code;
  }

  condition(node: SyntaxNode): [string, Plan] {
    const id = this.#nextId++;
    const record = (code: string): string => `(${RECORD}(${-id}), ${RECORD}(${id}, (${code})))`;
    const kind = node.operator;
    if (kind !== "&&" && kind !== "||" && kind !== "!") {
      const parts: Part[] = [];
      return [record(this.#value(node, parts)), { kind: "test", id, text: this.#text(node), parts }];
    }
    const operands = childrenOf(node).map((child) => [child, ...this.condition(child)] as const);
    const code = splice(
      this.#code,
      node,
      operands.map(([child, text]) => [child, text]),
    );
    return [record(code), { kind, id, operands: operands.map(([, , plan]) => plan) }];
  }

  #text(node: SyntaxNode): string {
    return this.#code.slice(node.start, node.end).replace(/\s*\n\s*/g, " ");
  }

  #value(node: SyntaxNode, parts: Part[], isLink = false): string {
    const isConstant = SELF_EVIDENT.test(node.type) || node.name === "undefined" || node.argument?.type === "Literal";
    const code = this.#inside(node, parts);
    if (isConstant || UNSHOWN.test(node.type) || COMPARISON.test(node.operator ?? "")) return code;
    const id = this.#nextId++;
    parts.push({ id, text: this.#text(node), isLink });
    return `${RECORD}(${id}, (${code}))`;
  }

  /** What a member access or a call works on. Inside an optional chain, wrapping it could undo the short circuit. */
  #target(node: SyntaxNode, target: SyntaxNode, parts: Part[], isLink: boolean): string {
    if (node.optional || !hasOptionalLink(target)) return this.#value(target, parts, isLink);
    const code = this.#inside(target, parts);
    if (!node.computed && node.property?.name)
      parts.push({ id: 0, text: this.#text(target), isLink: true, reads: node.property.name });
    return code;
  }

  #member(node: SyntaxNode, parts: Part[], isMethod: boolean): string {
    const { object, property } = node;
    if (!object || !property) return this.#code.slice(node.start, node.end);
    // The object of a method is worth showing, unless it is a namespace such as `Math`.
    const isLink = !isMethod || /^[A-Z]/.test(object.name ?? "");
    const target = this.#target(node, object, parts, isLink);
    return splice(this.#code, node, [
      [object, target],
      ...(node.computed ? [[property, this.#value(property, parts)] as const] : []),
    ]);
  }

  #inside(node: SyntaxNode, parts: Part[]): string {
    if (node.type === "MemberExpression") return this.#member(node, parts, false);
    const replacements: [SyntaxNode, string][] = [];
    // The callee itself is never wrapped, which is what keeps `this`.
    if (node.type === "CallExpression" && node.callee?.type === "MemberExpression") {
      replacements.push([node.callee, this.#member(node.callee, parts, true)]);
    }
    if (node.type === "ChainExpression" && isNode(node.expression))
      replacements.push([node.expression, this.#inside(node.expression, parts)]);
    // `typeof` may name a variable that does not exist, and `delete` needs a reference.
    const takesValue =
      node.type === "UnaryExpression" &&
      node.operator !== "delete" &&
      !(node.operator === "typeof" && node.argument?.name);
    const operands = TRANSPARENT.test(node.type) || takesValue ? childrenOf(node) : (node.arguments ?? []);
    for (const operand of operands) replacements.push([operand, this.#value(operand, parts)]);
    return splice(this.#code, node, replacements);
  }
}
