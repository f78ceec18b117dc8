/** What a program is called. */
export interface ProgramName {
  readonly name: string;
  /** What 0.1 called it, if that differs: its users may have stored config and history under that name. */
  readonly formerName?: string | undefined;
}

function stemOf(path: string): string | undefined {
  return /([^\\/]+?)(?:\.[cm]?[jt]s)?$/.exec(path)?.[1];
}

/** The commands of a package's `bin`, each with its file. */
function commandsOf({ name, bin }: { name?: unknown; bin?: unknown }): [string, unknown][] {
  return typeof bin === "string" && typeof name === "string" ? [[name, bin]] : Object.entries(Object(bin));
}

/** The names under which the packages above a script install it. A `package.json` that only sets `type` is passed over. */
function installedNames(script: string): string[] {
  const { existsSync, readFileSync, realpathSync } = process.getBuiltinModule("node:fs");
  const { basename, dirname, join } = process.getBuiltinModule("node:path");
  const real = (path: string): string | undefined => (existsSync(path) ? realpathSync.native(path) : undefined);
  // Node also finds a script that is named without its extension.
  const target = real(script) ?? real(`${script}.js`) ?? script;
  for (let inner = target, folder = dirname(inner); folder !== inner; inner = folder, folder = dirname(folder)) {
    const path = join(folder, "package.json");
    const manifest = existsSync(path) ? JSON.parse(readFileSync(path, "utf8").trimStart()) : {};
    if (manifest.name === undefined && manifest.bin === undefined) continue;
    return commandsOf(manifest)
      .filter(([, file]) => typeof file === "string" && real(join(folder, file)) === target)
      .map(([command]) => basename(command));
  }
  return [];
}

/** Names a program by its script, the same way whether a link, a shim or Node itself was called. */
export function programName(script: string | undefined, mayRead: boolean): ProgramName {
  const called = stemOf(script ?? "");
  if (script === undefined || called === undefined) return { name: "cli" };
  try {
    const names = mayRead ? installedNames(script) : [];
    const [first] = names;
    return first === undefined || names.includes(called) ? { name: called } : { name: first, formerName: called };
  } catch {
    // A manifest that cannot be read names nothing.
    return { name: called };
  }
}
