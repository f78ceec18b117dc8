import { existsSync, mkdirSync, realpathSync, statSync } from "node:fs";
import { basename, join, parse, relative } from "node:path";
import { CliError, type Context } from "@njia/cli";
import { sanitize } from "@njia/terminal";
import { type Bundle, bundle } from "./bundle.js";
import { Compiler } from "./compiler.js";
import type { Copied } from "./copies.js";
import { writeExecutable } from "./executable.js";
import { foldersFrom, manifestIn } from "./manifest.js";
import { Project } from "./project.js";
import { copiedLines, summaryOf } from "./report.js";
import { Tracer } from "./tracer.js";
import type { Warning } from "./warnings.js";
import { Layout, writeFolder } from "./write-folder.js";

interface Request {
  readonly entry: string;
  readonly out: string;
  readonly exe: boolean;
  readonly external: readonly string[];
  readonly copy: readonly string[];
  readonly bundle: readonly string[];
  readonly quiet: boolean;
}

export interface Built {
  readonly entry: string;
  readonly bytes: number;
  readonly copied: readonly Copied[];
  readonly warnings: readonly Warning[];
}

/** An executable is named after the project's command, if it has just one. */
function commandIn(folder: string): string | undefined {
  const { name, bin } = manifestIn(folder) ?? {};
  const [command, another] = typeof bin === "string" ? [name] : Object.keys(Object(bin));
  return command && !another ? basename(command) : undefined;
}

/** A path without links, though its end may not exist yet. */
function realPathOf(path: string): string {
  const existing = foldersFrom(path).find(existsSync) ?? path;
  return join(realpathSync(existing), relative(existing, path));
}

async function makeExecutable({ code, copies }: Bundle, target: string): Promise<number> {
  if (copies.copied.length > 0)
    throw new CliError(
      `one executable cannot hold what this program needs as files:\n${copiedLines(copies.copied).join("\n")}`,
      {
        code: "build_failed",
        hint: "Build without --exe. Or import the data instead of reading it, and name a package that works without its files with --bundle.",
      },
    );
  await writeExecutable(code, target);
  return statSync(target).size;
}

export async function build(
  request: Request,
  { terminal, cwd, hasOption }: Pick<Context, "terminal" | "cwd" | "hasOption">,
): Promise<Built> {
  const { entry, out, external } = request;
  const { name } = parse(entry);
  const project = new Project(entry, cwd, realPathOf(out));
  const compiler = new Compiler(project);
  const layout = new Layout(out, name);
  const built = await bundle({
    project,
    cwd,
    external,
    compiler,
    tracer: await Tracer.load(project, compiler),
    stated: request.copy,
    forced: request.bundle,
    programPath: (hasCopies) => layout.program(hasCopies),
  });
  const { copied, warnings } = built.copies;
  for (const text of [...built.notes, ...warnings.map(({ file, line, message }) => `${file}:${line}: ${message}`)])
    terminal.writeErrorLine(`warning: ${sanitize(text)}`);

  const source = [layout.launcher, layout.program(false)].find((path) => built.inputs.includes(realPathOf(path)));
  if (source)
    throw new CliError(`the build would overwrite its own source, ${source}`, {
      code: "build_failed",
      hint: "Name another folder with --out.",
    });
  mkdirSync(out, { recursive: true });
  const executable = request.exe && join(out, (commandIn(cwd) ?? name) + (process.platform === "win32" ? ".exe" : ""));
  const bytes = executable ? await makeExecutable(built, executable) : writeFolder(built, layout);
  if (!request.quiet && !hasOption("--json")) terminal.writeErrorLine(sanitize(summaryOf(copied, bytes)));
  return { entry: executable || layout.launcher, bytes, copied, warnings };
}
