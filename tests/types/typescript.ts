import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { node, projectWith, ROOT } from "../support/processes.js";

export const COMPILERS = [
  ["5.9", join(ROOT, "node_modules/typescript-5.9/bin/tsc")],
  ["7", join(ROOT, "node_modules/typescript/bin/tsc")],
];

/** A project outside the checkout that is compiled against the built declarations. */
export function typeScriptProject(files, options = {}, packages = []) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    module: "nodenext",
    target: "es2022",
    lib: ["es2023"],
    types: ["node"],
    skipLibCheck: true,
    ...options,
  };
  return projectWith({ "tsconfig.json": JSON.stringify({ compilerOptions }), ...files }, [
    "@types/node",
    "zod",
    "valibot",
    "vitest",
    ...packages,
  ]);
}

export function compile(compiler, cwd, ...flags) {
  return node([compiler, "--pretty", "false", ...flags], { cwd });
}

export function fixtureFiles() {
  const folder = join(ROOT, "tests/types/fixtures");
  return Object.fromEntries(readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}
