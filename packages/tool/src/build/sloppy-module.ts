import { requiredBy } from "./locations.js";
import type { SourceFile } from "./source-file.js";
import { type Edit, literalIn, replaced } from "./syntax.js";
import { IMPORT, RUNTIME } from "./wrapper.js";

/**
 * A bundle is strict throughout, which changes what other CommonJS does, or refuses it. So such a module goes in as
 * text and is compiled as Node compiles it, with its `require` and `import()` calls outside for the bundler to follow.
 */
export function sloppyModule(file: SourceFile, edits: readonly Edit[], filename: string): string {
  const required = file.uses("require").flatMap((node) => requiredBy(node, file) ?? []);
  const imports = file.nodes.filter(
    (node) => node.type === "ImportExpression" && !edits.some(({ start }) => start === node.start),
  );
  const imported = imports.flatMap(({ source }) => literalIn(source) ?? []);
  const dispatcher = (call: string, specifiers: readonly string[], otherwise: string): string => {
    // In a `try`, a module that is missing fails the run that asks for it, and not the build.
    const cases = Array.from(new Set(specifiers), (one) => JSON.stringify(one)).map(
      (one) => `case ${one}: try { return ${call}(${one}); } catch (error) { throw error; }`,
    );
    return `(name, options) => { switch (name) { ${cases.join(" ")} default: return ${otherwise}; } }`;
  };
  const code = replaced(file.code, [
    ...edits,
    ...imports.map(({ start }) => ({ start, end: start + IMPORT.length, text: IMPORT })),
  ]);
  const given = {
    exports: "exports",
    module: "module",
    require: `Object.assign(${dispatcher("require", required, "$require(name)")}, $require)`,
    [IMPORT]: dispatcher("import", imported, `${IMPORT}(name, options)`),
    __filename: "__filename",
    __dirname: "__dirname",
    ...(edits.length > 0 && { [RUNTIME]: RUNTIME }),
  };
  const parts = [code.replace(/^#!/, "//"), Object.keys(given), { filename }].map((part) => JSON.stringify(part));
  return `$require("node:vm").compileFunction(${parts.join(", ")}).call(exports, ${Object.values(given).join(", ")});`;
}
