import { basename } from "node:path";
import { CliError } from "@njia/cli";
import { messageOf } from "@njia/cli/internal";
import { build } from "rolldown";
import { parseAst } from "rolldown/parseAst";
import { endpointsPlugin } from "./endpoints-plugin.js";
import { mainPlugin } from "./main-plugin.js";
import { ENTRY, outsidePlugin } from "./outside-plugin.js";
import { nodesIn, replaced } from "./syntax.js";
import { IMPORT, IMPORT_META, wrapped } from "./wrapper.js";

export interface Bundle {
  /** A CommonJS module. It exports a function that takes `require`, `__filename`, `__dirname` and an `import()`. */
  readonly code: string;
  readonly map: string;
  /** Whether it may import anything while it runs. */
  readonly importsLater: boolean;
  /** The files that went into it. */
  readonly inputs: readonly string[];
}

export async function bundle(
  entry: string,
  file: string,
  external: readonly string[],
  warn: (text: string) => void,
): Promise<Bundle> {
  const { output } = await build({
    input: ENTRY,
    platform: "node",
    write: false,
    plugins: [outsidePlugin(entry, external), endpointsPlugin, mainPlugin(entry)],
    transform: { target: "es2023" },
    // A package that is missing is an error if it is imported statically, which is checked below.
    onLog: (level, { code, message }) =>
      void (level === "warn" && code !== "UNRESOLVED_IMPORT" && code !== "INEFFECTIVE_DYNAMIC_IMPORT" && warn(message)),
    output: {
      file,
      format: "esm",
      codeSplitting: false,
      keepNames: true,
      polyfillRequire: false,
      sourcemap: "hidden",
      comments: { jsdoc: false, annotation: false },
      charset: "ascii",
    },
  }).catch((error: unknown) => {
    throw new CliError(`could not bundle ${entry}:\n${messageOf(error).replace(/\n\s+at .*/g, "")}`, {
      code: "build_failed",
    });
  });
  const [{ code, map, moduleIds }] = output;
  const tree = parseAst(code);
  const [missing] = nodesIn(tree, (node) => node.type === "ImportDeclaration");
  if (missing)
    throw new CliError(`cannot find the package '${missing.source.value}'`, {
      code: "build_failed",
      hint: "Install it, or name it with --external.",
    });

  const isSpecial = ({ type }: { type: string }): boolean =>
    /^(?:ImportExpression|MetaProperty|ExportNamedDeclaration)$/.test(type);
  const edits = nodesIn(tree, (node) => isSpecial(node) && node.meta?.name !== "new").map(({ type, start, end }) => {
    const text = type === "ImportExpression" ? IMPORT : type === "MetaProperty" ? IMPORT_META : " ".repeat(end - start);
    return { start, end: start + text.length, text };
  });
  const parsed = JSON.parse(map?.toString() ?? "{}");
  return {
    code: `${wrapped(replaced(code, edits), !/\.c[jt]s$/.test(entry))}//# sourceMappingURL=${encodeURIComponent(basename(file))}.map\n`,
    // The head has added one line.
    map: JSON.stringify({ ...parsed, mappings: `;${parsed.mappings}` }),
    importsLater: edits.some(({ text }) => text === IMPORT),
    inputs: moduleIds,
  };
}
