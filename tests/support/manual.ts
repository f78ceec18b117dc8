// The pages of a manual, and the project that the code blocks of one page make.

import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { SCRIPTS } from "../../packages/tool/src/new/project-files.js";
import { typeScriptProject } from "../types/typescript.js";
import { ROOT, RUNTIME, TOOL } from "./processes.js";

export const pagesOf = (root = ROOT) => [
  "README.md",
  "CONTRIBUTING.md",
  ...readdirSync(join(root, "docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

export const blocksOf = (page, root = ROOT) =>
  Array.from(readFileSync(join(root, page), "utf8").matchAll(/^```(\w*)\n(.*?)^```$/gms), ([, language, text]) => ({
    language,
    text,
  }));

export const hasCode = (blocks) => blocks.some(({ language }) => ["ts", "js"].includes(language));

export function filesOf(blocks) {
  const files = { "node_modules/.bin/njia": `#!/bin/sh\nexec "${RUNTIME}" "${TOOL}" "$@"\n` };
  for (const [index, { language, text }] of blocks.entries()) {
    const name =
      /^(?:\/\/|#) ([\w./-]+\.\w+)\n/.exec(text)?.[1] ??
      (["ts", "js"].includes(language) && `example-${index}.${language}`);
    // What needs jest is run by tests/outside.
    if (name && !text.includes("@jest/globals")) files[name] = text;
    if (/^[\w-]+\.ts$/.test(name))
      files[`bin/${basename(name, ".ts")}`] =
        `#!/bin/sh\nexec "${RUNTIME}" "$HOME/out/${name.replace(/ts$/, "js")}" "$@"\n`;
  }
  return files;
}

/** The files of a page as a project that uses today's package, and has the scripts of one from `njia new`. */
export function exampleProject(files) {
  const options = {
    noEmit: false,
    rootDir: ".",
    outDir: "out",
    checkJs: true,
    allowJs: true,
    resolveJsonModule: true,
    lib: ["es2023", "esnext.disposable"],
  };
  const manifest = JSON.stringify({ version: "0.1.0", type: "module", scripts: SCRIPTS });
  return typeScriptProject({ "package.json": manifest, ...files }, options, [
    "vite",
    "pino",
    "conf",
    "@opentelemetry/api",
    "commander",
    "yargs",
    "@types/yargs",
  ]);
}
