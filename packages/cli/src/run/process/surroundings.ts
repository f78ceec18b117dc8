// What a run takes from the process that it is in.

import type { Env } from "@njia/terminal";
import { isPermitted, processEnv } from "@njia/terminal/internal";
import { CliError } from "../../errors.js";
import { runText } from "../../messages/run.js";
import { type ProgramName, programName } from "./program-name.js";

/** The program's name, from the running script. */
export function scriptName(): ProgramName {
  return programName(process.argv[1], isPermitted({ name: "read" }));
}

export function processArguments(): string[] {
  // `node -e` has no script among its arguments.
  const evaluates = (flag: string): boolean =>
    ["-e", "-p", "-pe", "--eval", "--print"].includes(flag.split("=")[0] ?? "");
  return process.argv.slice(process.execArgv.some(evaluates) ? 1 : 2);
}

export function platform(): NodeJS.Platform {
  return process.platform;
}

/** `undefined` on Windows. */
export function userId(): number | undefined {
  return process.geteuid?.();
}

export function currentFolder(): string {
  try {
    return process.cwd();
  } catch (cause) {
    if (Object(cause).code !== "ENOENT") throw cause;
    const { PWD } = processEnv();
    throw new CliError(runText("noWorkingFolder", { path: PWD ?? "." }), {
      code: "no_working_folder",
      hint: runText("changeFolder"),
    });
  }
}

export function isDebugging({ NJIA_DEBUG = "" }: Env): boolean {
  return !["", "0", "false"].includes(NJIA_DEBUG);
}
