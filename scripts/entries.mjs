/**
 * The source of each entry point, by the file it becomes in `dist`.
 * @type {Readonly<Record<string, string>>}
 */
export const ENTRIES = {
  index: "packages/cli/src/index.ts",
  terminal: "packages/terminal/src/index.ts",
  completion: "packages/cli/src/completion/index.ts",
  behaviors: "packages/cli/src/behaviors/index.ts",
  config: "packages/cli/src/config/index.ts",
  docs: "packages/cli/src/docs/index.ts",
  mcp: "packages/cli/src/mcp/index.ts",
  testing: "packages/testing/src/index.ts",
  "testing/vitest": "packages/testing/src/vitest/index.ts",
  "testing/vite": "packages/testing/src/check/vite-plugin.ts",
  "testing/runner": "packages/testing/src/runner/index.ts",
};

/**
 * How the workspace packages import each other.
 * @type {Readonly<Record<string, string>>}
 */
export const WORKSPACE_IMPORTS = {
  "@njia/terminal/internal": "packages/terminal/src/internal.ts",
  "@njia/terminal": "packages/terminal/src/index.ts",
  "@njia/cli/internal": "packages/cli/src/internal.ts",
  "@njia/cli": "packages/cli/src/index.ts",
};

/**
 * What users import an entry point as.
 * @param {string} entry
 * @returns {string}
 */
export function specifierOf(entry) {
  return entry === "index" ? "njia" : `njia/${entry}`;
}
