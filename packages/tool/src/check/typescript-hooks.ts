// Module hooks that let Node import TypeScript. They await nothing, and so suit both ways of registering hooks.

import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";

type Next<Context> = (text: string, context: Context) => unknown;

/** TypeScript names a source file by what it would be compiled to, or for a bundler without an ending. */
export function resolve(specifier: string, context: { parentURL?: string }, next: Next<typeof context>): unknown {
  const { parentURL } = context;
  if (!specifier.startsWith(".") || !parentURL || !/^file:.*\.[cm]?tsx?$/.test(parentURL))
    return next(specifier, context);
  const spellings = [
    specifier.replace(/\.([cm]?)js$/, ".$1ts"),
    specifier.replace(/\.js$/, ".tsx"),
    `${specifier}.ts`,
    `${specifier}/index.ts`,
  ];
  const found = spellings.find((spelling) => /\.[cm]?tsx?$/.test(spelling) && existsSync(new URL(spelling, parentURL)));
  return next(found ?? specifier, context);
}

function compiler(): typeof import("rolldown/utils") | undefined {
  try {
    return createRequire(import.meta.url)("rolldown/utils");
  } catch {
    if (Object(process.features).typescript) return undefined;
    throw new Error(
      "this Node needs the package rolldown to read TypeScript. Install it with: npm install --save-dev rolldown",
    );
  }
}

export function load(url: string, context: object, next: Next<object>): unknown {
  // Node's own support for JSON modules warns in some versions.
  if (/^file:.*\.json$/.test(url) && Object(context).importAttributes?.type === "json")
    return { format: "module", source: `export default ${readFileSync(new URL(url), "utf8")}`, shortCircuit: true };
  const utils = /^file:.*\.m?tsx?$/.test(url) ? compiler() : undefined;
  if (!utils) return next(url, context);
  const path = fileURLToPath(url);
  const { code, errors } = utils.transformSync(path, readFileSync(path, "utf8"), { target: "es2023" });
  if (errors[0]) throw new SyntaxError(errors[0].message);
  return { format: "module", source: code, shortCircuit: true };
}
