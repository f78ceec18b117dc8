import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { CliError } from "@njia/cli";
import { messageOf } from "@njia/cli/internal";
import { stripAnsi } from "@njia/terminal";
import { build } from "rolldown";
import { parseAst } from "rolldown/parseAst";
import { RESOLVE } from "./compiler.js";
import { type Copies, type CopySettings, NO_COPIES, planCopies } from "./copies.js";
import { endpointsPlugin } from "./endpoints-plugin.js";
import { mainPlugin } from "./main-plugin.js";
import { type Findings, modulesPlugin } from "./modules-plugin.js";
import { ENTRY, outsidePlugin } from "./outside-plugin.js";
import { SourceFile } from "./source-file.js";
import { nodesIn, replaced } from "./syntax.js";
import type { Warning } from "./warnings.js";
import { IMPORT, IMPORT_META, wrapped } from "./wrapper.js";

export interface Bundle {
  /** A CommonJS module, as `wrapped` makes it. */
  readonly code: string;
  readonly map: string;
  /** The files that went into it. */
  readonly inputs: readonly string[];
  readonly copies: Copies;
  /** The bundler's own warnings. */
  readonly notes: readonly Warning[];
}

export interface BundleSettings extends CopySettings {
  /** The packages that are bundled whatever they do. */
  readonly forced: readonly string[];
  /** Where the program will stand, with copies and without. */
  programPath(hasCopies: boolean): string;
}

/** A missing package is an error only if the program cannot start without it, which is checked apart. */
const HARMLESS = /^(?:UNRESOLVED_IMPORT|INEFFECTIVE_DYNAMIC_IMPORT|PLUGIN_TIMINGS)$/;

/** Replaces what only a module may hold. */
function asScript(code: string): string {
  const tree = parseAst(code);
  const [missing] = nodesIn(tree, (node) => node.type === "ImportDeclaration");
  if (missing) throw new CliError(`cannot find '${missing.source.value}'`, { code: "build_failed" });
  const isSpecial = ({ type }: { type: string }): boolean =>
    /^(?:ImportExpression|MetaProperty|ExportNamedDeclaration)$/.test(type);
  const edits = nodesIn(tree, (node) => isSpecial(node) && node.meta?.name !== "new").map(({ type, start, end }) => {
    const text = type === "ImportExpression" ? IMPORT : type === "MetaProperty" ? IMPORT_META : " ".repeat(end - start);
    return { start, end: start + text.length, text };
  });
  return replaced(code, edits);
}

async function bundleOnce(settings: BundleSettings, copies: Copies, findings: Findings): Promise<Bundle> {
  const { project, external, forced } = settings;
  const { entry } = project;
  const hasCopies = copies.contents.size > 0;
  const file = settings.programPath(hasCopies);
  const notes: Warning[] = [];
  const { output } = await build({
    input: ENTRY,
    platform: "node",
    write: false,
    plugins: [
      outsidePlugin(project, external, copies.places),
      endpointsPlugin,
      mainPlugin(entry),
      modulesPlugin(project, findings, forced),
    ],
    resolve: RESOLVE,
    transform: { target: "es2023" },
    onLog(level, { code = "", message, id = entry, loc }) {
      // The lines after the first draw the place.
      const [text = ""] = stripAnsi(message).split("\n");
      if (level === "warn" && !HARMLESS.test(code))
        notes.push({ file: project.wayTo(id), line: loc?.line ?? 1, message: text });
    },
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
    // A package that the bundler cannot read may still run from a copy.
    for (const { id } of Object(error).errors ?? []) if (id && project.packageOf(id)) findings.obstacles.add(id);
    throw new CliError(`could not bundle ${entry}:\n${messageOf(error).replace(/\n\s+at .*/g, "")}`, {
      code: "build_failed",
    });
  });
  const [{ code, map, moduleIds }] = output;
  const isModule = !new SourceFile(entry, readFileSync(entry, "utf8")).isCommonJs;
  const script = wrapped(
    asScript(code),
    isModule,
    hasCopies ? basename(file, ".app.cjs") : undefined,
    project.wayTo(entry),
  );
  const parsed = JSON.parse(map?.toString() ?? "{}");
  return {
    code: `${script}//# sourceMappingURL=${encodeURIComponent(basename(file))}.map\n`,
    // The head has added one line.
    map: JSON.stringify({ ...parsed, mappings: `;${parsed.mappings}` }),
    inputs: moduleIds,
    copies,
    notes,
  };
}

/** Bundles what is safe to. Only bundling shows what is not, so it is done again until nothing new must be copied. */
export async function bundle(settings: BundleSettings): Promise<Bundle> {
  const findings: Findings = { surveys: new Map(), obstacles: new Set(), linked: new Set() };
  const effectOf = ({ contents, places }: Copies): string => JSON.stringify([contents.size > 0, [...places].sort()]);
  for (let copies = NO_COPIES; ; ) {
    const attempt = bundleOnce(settings, copies, findings);
    await Promise.allSettled([attempt]);
    const next = await planCopies(findings, settings);
    if (effectOf(next) === effectOf(copies)) return { ...(await attempt), copies: next };
    copies = next;
  }
}
