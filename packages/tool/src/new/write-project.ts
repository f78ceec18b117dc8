import { lstatSync, mkdirSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative } from "node:path";
import { CliError, type Context, UsageError } from "@njia/cli";
import { escapeWord } from "@njia/cli/internal";
import { ask, confirm, sanitize } from "@njia/terminal";
import { isCi } from "@njia/terminal/internal";
import { copyNjia } from "./copy-njia.js";
import { projectFiles, VENDOR } from "./project-files.js";

interface Request {
  readonly folder: string;
  readonly name: string | undefined;
  readonly endpoints: boolean | undefined;
  readonly yes: boolean;
}

/** What both npm and a shell take. */
const NAME = /^[a-z\d][a-z\d._-]{0,99}$/;
const NAME_RULE = "Use small letters, digits, '.', '_' and '-', and start with a letter or a digit.";

function nameFrom(folder: string): string {
  const plain = basename(folder).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return (
    plain
      .replace(/[^a-z\d._]+/g, "-")
      .replace(/^[^a-z\d]+|-+$/g, "")
      .slice(0, 100) || "my-cli"
  );
}

function refuseToOverwrite(folder: string, names: readonly string[]): void {
  for (const parent of new Set(names.flatMap((name) => [folder, join(folder, dirname(name))]))) {
    if (statSync(parent, { throwIfNoEntry: false })?.isDirectory() === false)
      throw new CliError(`${parent} is not a folder`, { code: "file_exists" });
  }
  const taken = names.filter((name) => lstatSync(join(folder, name), { throwIfNoEntry: false }));
  if (taken.length === 0) return;
  const hint = "Nothing was written. Name another folder, or move those away.";
  throw new CliError(`${folder} already has ${taken.join(", ")}`, { code: "file_exists", hint });
}

export async function writeProject(
  request: Request,
  { terminal, env, cwd }: Pick<Context, "terminal" | "env" | "cwd">,
): Promise<{ folder: string; files: string[]; next: string[] }> {
  const { folder } = request;
  const mayAsk = terminal.isInteractive && !request.yes && !isCi(env);
  // Before any question, so that nobody answers in vain.
  refuseToOverwrite(folder, [...Object.keys(projectFiles("", false)), VENDOR]);
  const validate = (text: string): string | boolean => NAME.test(text) || NAME_RULE;
  const name =
    request.name ??
    (mayAsk ? await ask(terminal, "The command's name?", { default: nameFrom(folder), validate }) : nameFrom(folder));
  if (!NAME.test(name))
    throw new UsageError(`${JSON.stringify(name)} cannot name a command`, { code: "invalid_value", hint: NAME_RULE });
  const files = projectFiles(
    name,
    request.endpoints ?? (mayAsk && (await confirm(terminal, "A file for each command?"))),
  );
  refuseToOverwrite(folder, Object.keys(files));

  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text, { flag: "wx" });
  }
  copyNjia(join(folder, VENDOR));
  terminal.writeLine(sanitize(`Wrote ${name} to ${folder}.`));
  const way = relative(cwd, folder);
  const next = [
    ...(way ? [`cd ${escapeWord(sanitize(way)).replace(/^-/, "./-")}`] : []),
    "npm install",
    "npm run dev -- --help",
  ];
  return { folder, files: Object.keys(files), next };
}
