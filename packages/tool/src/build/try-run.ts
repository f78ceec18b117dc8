// Reading code cannot find all that a program needs, so `--try` runs the result where the project is out of its reach.

import { spawnSync } from "node:child_process";
import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { CliError, UsageError } from "@njia/cli";
import { splitLine } from "@njia/cli/internal";
import { TOOL_FOLDER } from "../own-package.js";
import { missedIn, type Tried } from "./missed.js";
import { findPackage } from "./packages.js";

const MOST_SECONDS = 60;
const MOST_SHOWN = 4000;
/** It watches its own folder. */
const WATCHER = "watched/watcher.cjs";

export interface Trial extends Tried {
  readonly lines: readonly string[];
  readonly warn: (text: string) => void;
}

export function wordsToTry(line: string): string[] {
  const { commands, quote, isEscaping } = splitLine(line);
  if (quote || isEscaping)
    throw new UsageError(`cannot try '${line}': it ends inside a quote, or in a backslash`, { code: "invalid_value" });
  return commands.flat().map((word) => word.text);
}

/** Puts the packages that users install themselves where the program will look for them. */
function lendPackages(names: readonly string[], from: string, folder: string): void {
  for (const name of new Set(names)) {
    const [found, link] = [findPackage(name, from), join(folder, "node_modules", name)];
    if (!found || !/^(?:@[^/]+\/)?[^/]+$/.test(name)) continue;
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(found, link, "junction");
  }
}

/** Runs a command in an empty folder, and throws if it fails or prints nothing. */
function tryRun([command = "", ...first]: readonly string[], line: string, folder: string): void {
  const cwd = join(folder, "work");
  mkdirSync(cwd, { recursive: true });
  // Under these, the program would be loaded in another way than for its users, or would find more packages.
  const { NJIA_DEBUG: _debug, NODE_PATH: _path, ...env } = process.env;
  const { status, signal, stdout, stderr, error } = spawnSync(command, [...first, ...wordsToTry(line)], {
    cwd,
    env: {
      ...env,
      XDG_CACHE_HOME: join(folder, "cache"),
      NODE_OPTIONS: `--require ${JSON.stringify(join(folder, WATCHER))}`,
    },
    stdio: ["ignore", "pipe", "pipe"],
    encoding: "utf8",
    timeout: MOST_SECONDS * 1000,
    killSignal: "SIGKILL",
    maxBuffer: 2 ** 28,
  });
  const output = `${stdout ?? ""}${stderr ?? ""}`.trim();
  if (status === 0 && output !== "") return;
  const problem =
    Object(error).code === "ETIMEDOUT"
      ? `did not end within ${MOST_SECONDS} seconds`
      : status === 0
        ? "printed nothing"
        : `failed (${error?.message ?? signal ?? `exit code ${status}`})`;
  const shown = output.length > MOST_SHOWN ? `…${output.slice(-MOST_SHOWN)}` : output;
  throw new CliError(`the built program ${problem} when tried with '${line}'${shown && `:\n${shown}`}`, {
    code: "try_failed",
    hint: "Nothing was written. If it lacks a file or a package, name that with --copy.",
  });
}

/** Runs each line of `--try`. `install` puts the program into a folder, and gives the command that starts it. */
export async function tryBuild(
  trial: Trial,
  scratch: string,
  install: (folder: string) => Promise<string[]>,
): Promise<void> {
  const { project, lines, external } = trial;
  if (lines.length === 0) return;
  // It lies deep, so that a way up from the program does not meet one from the working folder.
  const folder = join(scratch, "watched", "lib", "installed", "package");
  mkdirSync(folder, { recursive: true });
  lendPackages(external, dirname(project.entry), scratch);
  const command = await install(folder);
  const log = join(scratch, `${WATCHER}.log`);
  copyFileSync(join(TOOL_FOLDER, "watcher.cjs"), join(scratch, WATCHER));
  writeFileSync(log, "");
  try {
    for (const line of lines) tryRun(command, line, scratch);
  } finally {
    const looks = readFileSync(log, "utf8").match(/.+/g) ?? [];
    const paths = looks.map((line): string => JSON.parse(line));
    for (const warning of missedIn(paths, command.at(-1) ?? "", trial)) trial.warn(warning);
  }
}
