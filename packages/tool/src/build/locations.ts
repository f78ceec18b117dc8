// The places where a module depends on where it stands, which in a bundle is no longer where it stood.

import type { SourceFile } from "./source-file.js";
import { literalIn, type Node, nameOf } from "./syntax.js";

const MODULE_FIELDS = /^(?:id|filename|paths?|parent|children|require|constructor)$/;

export interface Locations {
  /** `import.meta`. */
  readonly metas: readonly Node[];
  /** `__dirname` and `__filename`. */
  readonly names: readonly Node[];
  /** `require`, but for a call with a text that is written out. */
  readonly requires: readonly Node[];
  /** `import()` of a computed name. */
  readonly imports: readonly Node[];
  /** Calls of `Function` and `eval`, in a module that has `import(` in a text. The bundler cannot see such an import. */
  readonly evaluators: readonly Node[];
  /** `module.parent` and its kin. */
  readonly moduleFields: readonly Node[];
  /** Names of CommonJS after `typeof`, in an ES module. */
  readonly probes: readonly Node[];
}

/** The text in `require("text")`, given the `require`. */
export function requiredBy(node: Node, file: SourceFile): string | undefined {
  const call = file.parentOf(node);
  return call?.callee === node ? literalIn(call.arguments[0]) : undefined;
}

function hasImportAsText({ type, value }: Node): boolean {
  return /^(?:Literal|TemplateElement)$/.test(type) && /\bimport\s*\(/.test(value?.cooked ?? value);
}

function isEvaluator({ callee }: Node): boolean {
  // `(0, eval)` is the usual way to evaluate outside the caller's scope.
  const called = callee?.expression ?? callee;
  return /^(?:(?:Async)?Function|eval)$/.test(nameOf(called?.expressions?.at(-1) ?? called) ?? "");
}

export function locationsIn(file: SourceFile): Locations {
  const free = (...names: string[]): Node[] => names.flatMap((name) => (file.declares(name) ? [] : file.uses(name)));
  const isProbe = (node: Node): boolean => file.parentOf(node)?.operator === "typeof";
  return {
    metas: file.nodes.filter((node) => node.type === "MetaProperty" && node.meta.name === "import"),
    names: free("__dirname", "__filename").filter((node) => !isProbe(node)),
    requires: free("require").filter((node) => !isProbe(node) && requiredBy(node, file) === undefined),
    imports: file.nodes.filter((node) => node.type === "ImportExpression" && literalIn(node.source) === undefined),
    evaluators: file.nodes.some(hasImportAsText) ? file.nodes.filter(isEvaluator) : [],
    moduleFields: free("module").flatMap((node) => {
      const member = file.parentOf(node);
      return member?.object === node && MODULE_FIELDS.test(nameOf(member) ?? "") ? member : [];
    }),
    probes: file.isCommonJs ? [] : free("require", "__dirname", "__filename").filter(isProbe),
  };
}

/** What keeps a package's module from being bundled, if anything does. */
export function obstacleIn(file: SourceFile): Node | undefined {
  const found = Object.values(locationsIn(file)).flat();
  // A `require` of its own may be the real one under another guise, and `eval` can reach anything.
  const hidden = [...(file.declares("require") ? file.uses("require") : []), ...file.uses("eval")];
  return [...found, ...hidden][0];
}
