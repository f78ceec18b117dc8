import { basename, join } from "node:path";
import { specifiersIn } from "./compiler.js";
import { manifestIn, scopeOf } from "./manifest.js";
import type { Project } from "./project.js";
import type { SourceFile } from "./source-file.js";
import { evaluate } from "./static-value.js";
import { literalIn, type Node, nodesIn } from "./syntax.js";

const BY_COPY = "name it with --copy";
/** npm publishes neither, and obeys them even in a template. */
export const IGNORE_FILES: readonly string[] = [".npmignore", ".gitignore"];

/** What the build cannot be sure of, each with its remedy. */
export const DOUBTS = {
  path: () =>
    `the build cannot tell which files this path leads to. Write it as new URL("./folder/", import.meta.url), or ${BY_COPY}.`,
  meta: () =>
    `the build cannot tell which files this path leads to. Pass import.meta.dirname or a URL instead of import.meta, and ${BY_COPY}.`,
  module: () =>
    `the build cannot tell which module this loads. If that is a file or a package of the project, ${BY_COPY}.`,
  identity: () =>
    "a bundled module has no `module` or `require` of Node's. To ask whether it is the entry, write require.main === module.",
  missing: (way: string) =>
    `${way} does not exist, so it is not copied. Create it before the build, or keep it in the user's folders.`,
  outside: (way: string) => `${way} is outside the project, and is never copied. Move it into the project.`,
  wide: (way: string) =>
    `this leads to all of ${way || "the project"}, which is never copied whole. Write the path of a file or a folder in it, or ${BY_COPY}.`,
  private: (way: string) => `${way} may hold secrets, and is not copied. To publish it all the same, ${BY_COPY}.`,
  leftOut: (way: string) =>
    `${way} is a dotfile or a link that leads out, and is not copied. If it is needed, ${[...IGNORE_FILES, ".npmrc"].includes(basename(way)) ? `rename it, as to _${basename(way).slice(1)}: npm never publishes that name` : BY_COPY}.`,
  untraced: (way: string) =>
    `${way} is copied, but what it needs in turn may not be. Run 'njia upgrade', or 'npm install --save-dev @vercel/nft'.`,
  uncompiled: (way: string) => `${way} is compiled to JavaScript. Write its name with the extension .js.`,
} as const;

export interface Warning {
  /** From the project's root. */
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

/** A place in a module. */
export interface Site {
  readonly file: SourceFile;
  readonly node: Node;
}

/** The texts and constants of the call or the declaration around a place, and the texts of its module that look like paths. */
export function textsAround({ file, node }: Site): string[] {
  const parent = file.parentOf(node);
  if (parent && !/Statement$|Declarator$|Function/.test(parent.type)) return textsAround({ file, node: parent });
  const parts = nodesIn(node, ({ type }) => /^(?:Literal|TemplateElement|Identifier)$/.test(type));
  const specifiers = specifiersIn(file);
  const ways = file.nodes.filter((other) => /\w\/\w/.test(literalIn(other) ?? "") && !specifiers.includes(other));
  return [...parts, ...ways].map((part) => part.value?.cooked ?? evaluate(part, file));
}

export function warningAt({ file, node }: Site, message: string, project: Project): Warning {
  return { file: project.wayTo(file.path), line: file.lineOf(node), message };
}

/** What is certainly left out of the author's own project. Each is its own decision, so none is folded into a count. */
const LEFT_OUT = /is (?:not|never) copied\. (?:If it is needed|To publish|Move it)/;

/** The first warning of each package, with a count of its others. */
export function warningLines(warnings: readonly Warning[], project: Project): string[] {
  const groups: Map<unknown, Warning[]> = new Map();
  for (const warning of warnings) {
    const folder = scopeOf(join(project.root, warning.file), ({ name }) => name) ?? project.root;
    const isApart = LEFT_OUT.test(warning.message) && !/[\\/]node_modules[\\/]/.test(folder);
    const key = isApart ? warning : folder;
    groups.set(key, [...(groups.get(key) ?? []), warning]);
  }
  return [...groups].flatMap(([folder, [first, ...others]]) => {
    const name = (typeof folder === "string" && manifestIn(folder)?.name) || "the project";
    const more = others.length > 0 ? ` With --json you see ${others.length} more in ${name}.` : "";
    return first ? [`${first.file}:${first.line}: ${first.message}${more}`] : [];
  });
}
