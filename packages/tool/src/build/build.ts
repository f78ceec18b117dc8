import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, parse, relative } from "node:path";
import { CliError, type Context } from "@njia/cli";
import { sanitize } from "@njia/terminal";
import { type Bundle, bundle } from "./bundle.js";
import { Compiler } from "./compiler.js";
import type { Copied, Copies } from "./copies.js";
import { checkExecutable, checkFolder } from "./earlier-build.js";
import { writeExecutable } from "./executable.js";
import { foldersFrom, manifestIn } from "./manifest.js";
import { Project } from "./project.js";
import { publishedFiles } from "./published.js";
import { copiedLines, summaryOf } from "./report.js";
import { Tracer } from "./tracer.js";
import { lendPackages, tryRun, wordsToTry } from "./try-run.js";
import { type Warning, warningLines } from "./warnings.js";
import { Layout, writeFolder } from "./write-folder.js";

interface Request {
  readonly entry: string;
  readonly out: string;
  readonly exe: boolean;
  readonly external: readonly string[];
  readonly copy: readonly string[];
  readonly bundle: readonly string[];
  readonly try: readonly string[];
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

function refuseCopies({ copied }: Copies): void {
  if (copied.length > 0)
    throw new CliError(
      `one executable cannot hold what this program needs as files:\n${copiedLines(copied).join("\n")}`,
      {
        code: "build_failed",
        hint: "Build without --exe. Or import the data instead of reading it, and name a package that works without its files with --bundle.",
      },
    );
}

/** Writes the build to a temporary folder, and runs it there with each line of `--try`. */
async function tryBuild(request: Request, write: (folder: string) => Promise<string[]>): Promise<void> {
  if (request.try.length === 0) return;
  const folder = mkdtempSync(join(tmpdir(), "njia-try-"));
  try {
    lendPackages(request.external, dirname(request.entry), folder);
    const command = await write(folder);
    for (const line of request.try) tryRun(command, line, folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

type Written = { readonly path: string; readonly bytes: number; readonly remark: string | undefined };

async function buildExecutable(built: Bundle, request: Request, project: Project, name: string): Promise<Written> {
  const path = join(request.out, name + (process.platform === "win32" ? ".exe" : ""));
  refuseCopies(built.copies);
  checkExecutable(path);
  await tryBuild(request, async (folder) => {
    await writeExecutable(built.code, join(folder, "program.exe"));
    return [join(folder, "program.exe")];
  });
  mkdirSync(request.out, { recursive: true });
  await writeExecutable(built.code, path);
  const { name: packageName, private: isPrivate } = manifestIn(project.root) ?? {};
  const isPublished = packageName && !isPrivate && (await publishedFiles(project.root)).includes(realpathSync(path));
  const remark = `npm would publish ${project.wayTo(path)} with your package. Build it with --out release instead.`;
  return { path, bytes: statSync(path).size, remark: isPublished ? remark : undefined };
}

async function buildFolder(built: Bundle, request: Request, project: Project, name: string): Promise<Written> {
  const layout = new Layout(request.out, name);
  const entry = project.wayTo(project.entry);
  const earlier = checkFolder(layout, built.copies.contents.size > 0) ?? entry;
  await tryBuild(request, async (folder) => {
    writeFolder(built, new Layout(folder, name), entry);
    return [process.execPath, new Layout(folder, name).launcher];
  });
  mkdirSync(request.out, { recursive: true });
  const remark = `this replaces the build of ${earlier}, which has the same file name. To keep both, give each its own --out.`;
  return {
    path: layout.launcher,
    bytes: writeFolder(built, layout, entry),
    remark: earlier === entry ? undefined : remark,
  };
}

export async function build(
  request: Request,
  { terminal, cwd, hasOption }: Pick<Context, "terminal" | "cwd" | "hasOption">,
): Promise<Built> {
  const { entry, out, external } = request;
  const { name } = parse(entry);
  for (const line of request.try) wordsToTry(line);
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
  const warn = (text: string): unknown => terminal.writeErrorLine(`warning: ${sanitize(text)}`);
  const warnings = [...built.copies.warnings, ...built.notes];
  for (const line of warningLines(warnings, project)) warn(line);

  const source = [layout.launcher, layout.program(false)].find((path) => built.inputs.includes(realPathOf(path)));
  if (source)
    throw new CliError(`the build would overwrite its own source, ${source}`, {
      code: "build_failed",
      hint: "Name another folder with --out.",
    });
  const { path, bytes, remark } = request.exe
    ? await buildExecutable(built, request, project, commandIn(cwd) ?? name)
    : await buildFolder(built, request, project, name);
  if (remark) warn(remark);
  const { copied } = built.copies;
  if (!request.quiet && !hasOption("--json")) terminal.writeErrorLine(sanitize(summaryOf(copied, bytes)));
  const remarks = remark ? [{ file: project.wayTo(project.entry), line: 1, message: remark }] : [];
  return { entry: path, bytes, copied, warnings: [...warnings, ...remarks] };
}
