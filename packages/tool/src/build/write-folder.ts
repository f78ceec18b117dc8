import { createHash } from "node:crypto";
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
import { TOOL_FOLDER } from "../own-package.js";
import type { Bundle } from "./bundle.js";
import { bytesOf, type Content, type Copies } from "./copies.js";
import { wayTo } from "./manifest.js";

export const IDENTITY_MARK = "Written by njia build.";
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

  /** The same files in another folder. */
  movedTo(out: string): Layout {
    return new Layout(out, this.#name);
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

/**
 * A copied package may look for the program's version upwards from the launcher, and so past the copy of `package.json`.
 * It gives what it has written, which is nothing where the author has a file of that name.
 */
function writeIdentity({ contents, copied }: Copies, out: string): string {
  const path = join(out, "package.json");
  const manifest = contents.get("package.json");
  const { name, version, description, type } = JSON.parse(manifest && "text" in manifest ? manifest.text : "{}");
  const isFree = !existsSync(path) || readFileSync(path, "utf8").includes(IDENTITY_MARK);
  if (isFree) rmSync(path, { force: true });
  if (!isFree || !version || !copied.some(({ kind }) => kind === "package")) return "";
  const text = `${JSON.stringify({ "//": IDENTITY_MARK, name, version, description, type })}\n`;
  writeFileSync(path, text);
  return text;
}

/** Writes a build in place of an earlier one, and gives its size in bytes. `entry` is the way to its source. */
export function writeFolder({ code, map, copies }: Bundle, layout: Layout, entry: string): number {
  const out = dirname(layout.launcher);
  const hasCopies = copies.contents.size > 0;
  const program = layout.program(hasCopies);
  const isOurs = existsSync(join(layout.copies, layout.resolver));
  const launcher = readFileSync(join(TOOL_FOLDER, "launcher.cjs"), "utf8")
    .replace('"main.app.cjs"', () => JSON.stringify(wayTo(out, program)))
    .replace('"unknown"', JSON.stringify(createHash("sha256").update(code).digest("base64url")))
    .replace('"main.ts"', () => JSON.stringify(entry).replace(/[\u2028\u2029]/g, " "));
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
  const identity = writeIdentity(copies, out);
  writeFileSync(layout.launcher, launcher);
  chmodSync(layout.launcher, 0o755);
  return [...contents.values()].reduce(
    (sum, content) => sum + bytesOf(content),
    Buffer.byteLength(launcher + identity),
  );
}
