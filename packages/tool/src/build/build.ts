import { chmodSync, existsSync, mkdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join, parse } from "node:path";
import { CliError, type Context } from "@njia/cli";
import { sanitize } from "@njia/terminal";
import { TOOL_FOLDER } from "../own-package.js";
import { bundle } from "./bundle.js";
import { writeExecutable } from "./executable.js";

interface Request {
  readonly entry: string;
  readonly out: string;
  readonly exe: boolean;
  readonly external: readonly string[];
}

/** An executable is named after the project's command, if it has just one. */
function commandIn(folder: string): string | undefined {
  const path = join(folder, "package.json");
  const { name, bin } = existsSync(path) ? JSON.parse(readFileSync(path, "utf8").trimStart()) : { name: "", bin: {} };
  const names: string[] = typeof bin === "string" ? [name] : Object.keys(bin ?? {});
  return names.length === 1 ? parse(String(names[0])).base : undefined;
}

export async function build(
  { entry, out, exe, external }: Request,
  { terminal, cwd }: Pick<Context, "terminal" | "cwd">,
): Promise<{ entry: string }> {
  const { name } = parse(entry);
  const [launcher, program] = [join(out, `${name}.cjs`), join(out, `${name}.app.cjs`)];
  const built = await bundle(entry, program, external, (text) => terminal.writeErrorLine(`warning: ${sanitize(text)}`));
  const source = [launcher, program].find((path) => existsSync(path) && built.inputs.includes(realpathSync(path)));
  if (source)
    throw new CliError(`the build would overwrite its own source, ${source}`, {
      code: "build_failed",
      hint: "Name another folder with --out.",
    });
  mkdirSync(out, { recursive: true });
  if (exe) {
    const target = join(out, (commandIn(cwd) ?? name) + (process.platform === "win32" ? ".exe" : ""));
    await writeExecutable(built, target);
    return { entry: target };
  }
  writeFileSync(program, built.code);
  writeFileSync(`${program}.map`, built.map);
  writeFileSync(launcher, readFileSync(join(TOOL_FOLDER, "launcher.cjs")));
  chmodSync(launcher, 0o755);
  return { entry: launcher };
}
