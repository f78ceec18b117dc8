import { Instrumenter, RECORD } from "./instrument.js";
import { RECORDING } from "./plan.js";
import { childrenOf, isNode, type SyntaxNode, splice } from "./syntax.js";

export const KIT = "njia/testing";

/** How a module spells the kit's `check`: `check`, another name for it, or `kit.check`. */
function spellingsOfCheck(program: SyntaxNode): string[] {
  const specifiers = childrenOf(program).flatMap(
    (node) => (node.type === "ImportDeclaration" && node.source?.value === KIT && node.specifiers) || [],
  );
  return specifiers.flatMap(({ type, imported, local }) => {
    if (type === "ImportNamespaceSpecifier") return [`${local?.name}.check`];
    return imported?.name === "check" ? [`${local?.name}`] : [];
  });
}

/** The expression that an arrow function without parameters returns, if that is all it does. */
function conditionOf(arrow: SyntaxNode | undefined): SyntaxNode | undefined {
  if (arrow?.type !== "ArrowFunctionExpression" || arrow.async || arrow.params?.length || !isNode(arrow.body))
    return undefined;
  if (arrow.body.type !== "BlockStatement") return arrow.body;
  const [only, second] = childrenOf(arrow.body);
  return only?.type === "ReturnStatement" && !second ? only.argument : undefined;
}

function rewriteCondition(code: string, arrow: SyntaxNode, condition: SyntaxNode): string {
  const [instrumented, plan] = new Instrumenter(code).condition(condition);
  const json = JSON.stringify(plan).replace(/[\u2028\u2029]/g, " ");
  const recorder = `${RECORD} = (id, value) => (__njiaValues.set(id, value), value)`;
  const recording = `{ [globalThis.Symbol.for("${RECORDING}")]: { values: __njiaValues, plan: ${json} } }`;
  const rewritten = splice(code, arrow, [[condition, instrumented]]);
  return `((__njiaValues, ${recorder}) => globalThis.Object.assign(${rewritten}, ${recording}))(new globalThis.Map())`;
}

/** Rewrites the conditions of a module's checks, adding no line; `undefined` if it has none. */
export function rewriteChecks(code: string, program: SyntaxNode): string | undefined {
  const spellings = spellingsOfCheck(program);
  const replacements: [SyntaxNode, string][] = [];
  const pending = spellings.length > 0 ? [program] : [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const { callee, arguments: [arrow] = [] } = node;
    const isCheck =
      node.type === "CallExpression" && callee && spellings.includes(code.slice(callee.start, callee.end));
    const condition = isCheck ? conditionOf(arrow) : undefined;
    if (arrow && condition) replacements.push([arrow, rewriteCondition(code, arrow, condition)]);
    else for (const child of childrenOf(node)) pending.push(child);
  }
  return replacements.length > 0 ? splice(code, { start: 0, end: code.length }, replacements) : undefined;
}
