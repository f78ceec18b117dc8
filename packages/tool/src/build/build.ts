import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, parse, relative } from "node:path";
import { CliError, type Context } from "@njia/cli";
import { sanitize } from "@njia/terminal";
import { bundle } from "./bundle.js";
import { Compiler } from "./compiler.js";
import type { Copied, Copies } from "./copies.js";
import { checkExecutable, checkFolder } from "./earlier-build.js";
import { writeExecutable } from "./executable.js";
import { foldersFrom, manifestIn } from "./manifest.js";
import { Project } from "./project.js";
import { publishedFiles } from "./published.js";
import { copiedLines, summaryOf } from "./report.js";
import { draftShipment, packageAround } from "./shipment.js";
import { Tracer } from "./tracer.js";
import { type Trial, tryBuild, wordsToTry } from "./try-run.js";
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

async function inScratch(work: (scratch: string) => Promise<void>): Promise<void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), "njia-try-")));
  await work(scratch).finally(() => rmSync(scratch, { recursive: true, force: true }));
}

type Written = Pick<Built, "entry" | "bytes">;

type Job = Trial & { readonly out: string };

async function buildExecutable(job: Job, name: string): Promise<Written> {
  const { built, project, out, warn } = job;
  const path = join(out, name + (process.platform === "win32" ? ".exe" : ""));
  refuseCopies(built.copies);
  checkExecutable(path);
  const install = async (folder: string): Promise<string[]> => {
    await writeExecutable(built.code, join(folder, "program.exe"));
    return [join(folder, "program.exe")];
  };
  if (job.lines.length > 0) await inScratch((scratch) => tryBuild(job, scratch, install));
  mkdirSync(out, { recursive: true });
  await writeExecutable(built.code, path);
  const home = packageAround(project.out);
  if (home && (await publishedFiles(home)).includes(realpathSync(path)))
    warn(`npm would publish ${project.wayTo(path)} with your package. Build it with --out release instead.`);
  return { entry: path, bytes: statSync(path).size };
}

async function buildFolder(job: Job, layout: Layout): Promise<Written> {
  const { built, project, out, warn } = job;
  const entry = project.wayTo(project.entry);
  const earlier = checkFolder(layout, built.copies.contents.size > 0) ?? entry;
  const write = (to: Layout): number => writeFolder(built, to, entry);
  const isTried = job.lines.length > 0;
  if (isTried || packageAround(project.out))
    await inScratch(async (scratch) => {
      const ship = await draftShipment(layout.movedTo(project.out), write, join(scratch, "draft"), warn);
      await tryBuild(job, scratch, async (folder) => [process.execPath, (await ship(folder)).launcher]);
      // Without a trial, the draft gives only advice.
    }).catch((error: unknown) => (isTried ? Promise.reject(error) : undefined));
  mkdirSync(out, { recursive: true });
  if (earlier !== entry)
    warn(`this replaces the build of ${earlier}, which has the same file name. To keep both, give each its own --out.`);
  return { entry: layout.launcher, bytes: write(layout) };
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
  const remark = (message: string): void => {
    warn(message);
    warnings.push({ file: project.wayTo(project.entry), line: 1, message });
  };
  const job = { built, project, out, cwd, external, lines: request.try, warn: remark };
  const written = await (request.exe ? buildExecutable(job, commandIn(cwd) ?? name) : buildFolder(job, layout));
  const { copied } = built.copies;
  if (!request.quiet && !hasOption("--json")) terminal.writeErrorLine(sanitize(summaryOf(copied, written.bytes)));
  return { ...written, copied, warnings };
}
