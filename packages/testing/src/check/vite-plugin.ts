import type { Plugin } from "vite";
import { KIT, rewriteChecks } from "./rewrite-checks.js";
import { isNode } from "./syntax.js";

/**
 * A Vite plugin that lets a failed `check` show the values of its parts.
 *
 * @example
 * export default defineConfig({ plugins: [explainChecks()] });
 */
export function explainChecks(): Plugin {
  return {
    name: "njia:explain-checks",
    // By now Vite has turned TypeScript into JavaScript.
    transform(code, id) {
      if (!code.includes(KIT) || !code.includes("check") || !/\.[cm]?[jt]sx?(?:\?|$)/.test(id)) return undefined;
      const program: unknown = this.parse(code);
      const rewritten = isNode(program) ? rewriteChecks(code, program) : undefined;
      // No line has moved, so the source map so far still holds.
      return rewritten === undefined ? undefined : { code: rewritten, map: null };
    },
  };
}
