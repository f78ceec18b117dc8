import { realpathSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { isWithin, manifestIn, scopeOf, wayTo } from "./manifest.js";
import { NEEDS_COMPILING } from "./source-file.js";

const INSTALLED = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+(?=[\\/]|$)/;

/** The project that is being built: what is the author's own, and what is a package. */
export class Project {
  readonly entry: string;
  readonly root: string;
  readonly out: string;

  constructor(entry: string, cwd: string, out: string) {
    this.entry = realpathSync(entry);
    this.out = out;
    const here = realpathSync(cwd);
    // A `package.json` that only sets the type of a folder's modules marks no project.
    const marked = scopeOf(this.entry, (manifest) => Object.keys(manifest).join() !== "type");
    this.root = marked ?? (isWithin(here, this.entry) ? here : dirname(this.entry));
  }

  wayTo(path: string): string {
    return wayTo(this.root, path);
  }

  /** The folder that holds a module's own files: the project's root, or that of a linked package beside the project. */
  rootOf(path: string): string {
    if (isWithin(this.root, path) || this.installedAt(path)) return this.root;
    const linked = scopeOf(join(path, "file"), ({ name }) => name);
    return linked && !isWithin(linked, this.root) ? linked : this.root;
  }

  /** Where the copy of a file stands, as a way from the root of all copies. */
  placeOf(path: string): string {
    const root = this.rootOf(path);
    return root === this.root
      ? this.wayTo(path)
      : posix.join("node_modules", `${manifestIn(root)?.name}`, wayTo(root, path));
  }

  /** The folder of the installed package that a path lies in. */
  installedAt(path: string): string | undefined {
    const folder = INSTALLED.exec(path)?.[0];
    return folder && !isWithin(folder, this.root) ? folder : undefined;
  }

  /** The same for a module, which may also be of a linked package. One that needs compiling counts as the author's. */
  packageOf(file: string): string | undefined {
    if (NEEDS_COMPILING.test(file)) return undefined;
    const folder = this.installedAt(file) ?? scopeOf(file, ({ name }) => name);
    return folder && (!isWithin(folder, this.root) || (isNjia(folder) && isWithin(join(folder, "dist"), file)))
      ? folder
      : undefined;
  }
}

export function isNjia(folder: string): boolean {
  return manifestIn(folder)?.name === "njia";
}
