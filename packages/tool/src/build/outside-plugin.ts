import { isBuiltin } from "node:module";
import type { Plugin } from "rolldown";

export const ENTRY = "\0entry";
const OUTSIDE = "\0outside:";

/** Turns each import of what stays outside into a `require`, made when the importing module first runs. */
export function outsidePlugin(entry: string, external: readonly string[]): Plugin {
  const isOutside = (id: string): boolean =>
    isBuiltin(id) || external.some((name) => id === name || id.startsWith(`${name}/`));
  return {
    name: "outside",
    resolveId(id, importer) {
      if (id === ENTRY) return id;
      // The bundler's own helpers import node:module, in case they need it. A stand-in for it would need them in turn.
      if (importer?.startsWith("\0rolldown")) return { id, external: true, moduleSideEffects: false };
      return isOutside(id) ? { id: OUTSIDE + id, moduleSideEffects: !isBuiltin(id) } : undefined;
    },
    load(id) {
      if (id === ENTRY) return `import ${JSON.stringify(entry)};`;
      return id.startsWith(OUTSIDE)
        ? `module.exports = $require(${JSON.stringify(id.slice(OUTSIDE.length))});`
        : undefined;
    },
  };
}
