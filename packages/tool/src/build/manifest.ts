import { existsSync, readFileSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";
import { CliError } from "@njia/cli";

/** What the tool reads of a `package.json`. */
export interface Manifest {
  readonly name?: string;
  readonly version?: string;
  readonly description?: string;
  readonly private?: unknown;
  readonly type?: string;
  readonly bin?: unknown;
  readonly files?: unknown;
  readonly directories?: { readonly bin?: string };
  readonly workspaces?: unknown;
  readonly imports?: unknown;
  readonly dependencies?: Readonly<Record<string, string>>;
  readonly optionalDependencies?: Readonly<Record<string, string>>;
  readonly peerDependencies?: Readonly<Record<string, string>>;
}

export function manifestIn(folder: string): Manifest | undefined {
  const path = join(folder, "package.json");
  try {
    return existsSync(path) ? Object(JSON.parse(readFileSync(path, "utf8").trimStart())) : undefined;
  } catch (cause) {
    throw new CliError(`could not read ${path}`, { code: "invalid_manifest", cause });
  }
}

/** A folder and those above it, the nearest first. */
export function foldersFrom(folder: string): string[] {
  return dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];
}

/** The nearest folder above a file whose `package.json` passes a test. */
export function scopeOf(file: string, test: (manifest: Manifest) => unknown = () => true): string | undefined {
  return foldersFrom(dirname(file)).find((folder) => {
    const manifest = manifestIn(folder);
    return manifest && test(manifest);
  });
}

/** Whether a path is a folder, or lies below it. */
export function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== ".." && !isAbsolute(way);
}

/** The way from a folder to a path, with `/` on any system. */
export function wayTo(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}
