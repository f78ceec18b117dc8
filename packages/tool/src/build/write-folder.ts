import {
  chmodSync,
  copyFileSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { basename, dirname, join } from "node:path";
import { CliError } from "@njia/cli";
import { TOOL_FOLDER } from "../own-package.js";
import type { Bundle } from "./bundle.js";
import { bytesOf, type Content } from "./copies.js";
import { wayTo } from "./manifest.js";

const RESOLVER = `export const load = (specifier, options) => import(specifier, options);
export const resolve = (specifier) => import.meta.resolve(specifier);
`;

/** The files of one build in its folder. */
export class Layout {
  readonly launcher: string;
  /** The copy of the project's root, as far as it is needed. */
  readonly copies: string;
  readonly resolver: string;
  readonly #name: string;

  constructor(out: string, name: string) {
    this.#name = name;
    this.launcher = join(out, `${name}.cjs`);
    this.copies = join(out, `${name}.files`);
    this.resolver = `${name}.resolver.mjs`;
  }

  /** Among the copies if there are any, because some packages look for others from the file that called them. */
  program(hasCopies: boolean): string {
    return join(hasCopies ? this.copies : dirname(this.launcher), `${this.#name}.app.cjs`);
  }
}

function write(path: string, content: Content): void {
  mkdirSync(content ? dirname(path) : path, { recursive: true });
  if (content && "from" in content) copyFileSync(content.from, path);
  else if (content) writeFileSync(path, content.text);
}

/** Writes a build in place of an earlier one, and gives its size in bytes. */
export function writeFolder({ code, map, copies }: Bundle, layout: Layout): number {
  const out = dirname(layout.launcher);
  const hasCopies = copies.contents.size > 0;
  const program = layout.program(hasCopies);
  const isOurs = existsSync(join(layout.copies, layout.resolver));
  if (hasCopies && existsSync(layout.copies) && !isOurs)
    throw new CliError(`${layout.copies} is in the way, and no build has made it`, {
      code: "build_failed",
      hint: "Move it, or name another folder with --out.",
    });
  const launcher = readFileSync(join(TOOL_FOLDER, "launcher.cjs"), "utf8").replace('"main.app.cjs"', () =>
    JSON.stringify(wayTo(out, program)),
  );
  const contents: Map<string, Content> = new Map(copies.contents);
  if (hasCopies) contents.set(layout.resolver, { text: RESOLVER });
  contents.set(basename(program), { text: code }).set(`${basename(program)}.map`, { text: map });

  // All is written first, so that a failure leaves the earlier build whole.
  const draft = mkdtempSync(join(out, ".njia-"));
  try {
    for (const [way, content] of contents) write(join(draft, "new", way), content);
    if (isOurs) renameSync(layout.copies, join(draft, "old"));
    for (const path of [layout.program(false), `${layout.program(false)}.map`]) {
      if (hasCopies) rmSync(path, { force: true });
      else renameSync(join(draft, "new", basename(path)), path);
    }
    if (hasCopies) renameSync(join(draft, "new"), layout.copies);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  writeFileSync(layout.launcher, launcher);
  chmodSync(layout.launcher, 0o755);
  return [...contents.values()].reduce((sum, content) => sum + bytesOf(content), Buffer.byteLength(launcher));
}
