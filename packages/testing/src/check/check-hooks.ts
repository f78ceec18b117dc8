// The module hook behind `njia/testing/register`. It suits both ways of registering one: sync, and on a thread.

import * as modules from "node:module";
import { parse } from "acorn";
import { KIT, rewriteChecks } from "./rewrite-checks.js";
import { isNode } from "./syntax.js";

interface Loaded {
  readonly format?: string | null;
  readonly source?: string | ArrayBuffer | Uint8Array | null;
}

function rewritten(loaded: Loaded): Loaded {
  const { format, source } = loaded;
  if (!source || !format?.startsWith("module")) return loaded;
  const text = typeof source === "string" ? source : new TextDecoder().decode(source);
  if (!text.includes(KIT) || !text.includes("check")) return loaded;
  try {
    // Stripping leaves spaces, so every line and column stays where it was.
    const code: string = format === "module" ? text : Object(modules).stripTypeScriptTypes(text);
    const program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
    const result = isNode(program) ? rewriteChecks(code, program) : undefined;
    return result === undefined ? loaded : { ...loaded, format: "module", source: result };
  } catch {
    // Node says better what is wrong with it, or can run what the parser does not know.
    return loaded;
  }
}

export function load(
  url: string,
  context: object,
  next: (url: string, context: object) => Loaded | Promise<Loaded>,
): Loaded | Promise<Loaded> {
  const loaded = next(url, context);
  return loaded instanceof Promise ? loaded.then(rewritten) : rewritten(loaded);
}
