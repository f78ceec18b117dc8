import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, dirname } from "node:path";
import { confirm } from "@njia/terminal";
import { PromptError } from "@njia/terminal/errors";
import { showControls } from "@njia/terminal/text";
import { CliError } from "../../errors.js";
import { installText } from "../../messages/install.js";
import type { Context } from "../../routing/routes/context.js";
import { type Spot, shellOf, spotsFor } from "./places.js";
import { helperName, type ShellName, scriptFor } from "./scripts.js";
import { addLine, bytesOf, holdsNothingElse, removeLine, type StartUp, stateOf } from "./start-up-file.js";

type Request = Pick<Context<{ shell?: ShellName | undefined; yes: boolean }>, "args" | "env" | "terminal">;

/** Runs a change to a start-up file, which may be read-only, as one that a tool manages is. */
function change(edit: (startUp: StartUp) => void, startUp: StartUp, hint?: string): void {
  try {
    edit(startUp);
  } catch (cause) {
    throw new CliError(installText("cannotChange", { path: startUp.path }), { code: "write_failed", cause, hint });
  }
}

/** With nobody to answer, the answer is no. */
async function isAllowed({ args, terminal }: Request, question: string): Promise<boolean> {
  if (args.yes) return true;
  return confirm(terminal, question).catch((error: unknown) => {
    if (error instanceof PromptError) return false;
    throw error;
  });
}

function isOurs(path: string, program: string): boolean {
  return bytesOf(path).includes(helperName(program));
}

function distinct(spots: readonly Spot[]): Spot[] {
  return [...new Map(spots.map((spot) => [JSON.stringify(spot), spot])).values()];
}

/** Removes a line if the user agrees, and says which it was. */
async function takeOut(startUp: StartUp, request: Request): Promise<string> {
  const { path } = startUp;
  if (!(await isAllowed(request, installText("askToRemove", { path })))) return installText("lineStays", { path });
  change(removeLine, startUp);
  return installText("removedLine", { path });
}

export async function install(program: string, request: Request): Promise<void> {
  const shell = request.args.shell ?? shellOf(request.env);
  const [{ script, startUp }, ...others] = spotsFor(shell, program, request.env);
  const tell = (text: string): void => void request.terminal.writeLine(showControls(text));
  if (existsSync(script) && !isOurs(script, program))
    throw new CliError(installText("otherScript", { path: script }), { hint: installText("moveAway") });
  // Windows PowerShell reads a script without a byte-order mark by the code page.
  const content = Buffer.from(`${shell === "powershell" ? "\ufeff" : ""}${scriptFor(shell, program)}\n`);
  const isCurrent = bytesOf(script).equals(content);
  mkdirSync(dirname(script), { recursive: true });
  if (!isCurrent) writeFileSync(script, content);
  tell(isCurrent ? installText("upToDate", { path: script }) : installText("wrote", { path: script }));

  // A line of an earlier install does harm if it is broken, or if its file is there for it alone and hides another.
  const isHarmful = (other: StartUp): boolean =>
    stateOf(other) === "broken" || (basename(other.path) === ".bash_profile" && holdsNothingElse(other));
  for (const { startUp: other } of distinct(others)) {
    const isSame = other?.path === startUp?.path && other?.line === startUp?.line;
    if (other && !isSame && isHarmful(other)) tell(await takeOut(other, request));
  }
  const state = startUp && stateOf(startUp);
  if (startUp && state !== "present") {
    const { path, line } = startUp;
    if (!(await isAllowed(request, installText(state === "broken" ? "askToMend" : "askToAdd", { path }))))
      throw new CliError(installText("leftAlone", { path }), {
        code: "not_confirmed",
        hint: installText("addYourself", { line }),
      });
    change(addLine, startUp, installText("lineToAdd", { line }));
    tell(installText(state === "broken" ? "mended" : "added", { path }));
  }
  tell(installText("ready"));
}

export async function uninstall(program: string, request: Request): Promise<void> {
  const shell = request.args.shell ?? shellOf(request.env);
  let hasTold = false;
  const tell = (text: string): void => {
    hasTold = true;
    request.terminal.writeLine(showControls(text));
  };
  for (const { script, startUp } of distinct(spotsFor(shell, program, request.env))) {
    if (isOurs(script, program)) {
      rmSync(script);
      tell(installText("removed", { path: script }));
    }
    if (startUp && stateOf(startUp) !== "absent") tell(await takeOut(startUp, request));
  }
  if (!hasTold) tell(installText("nothingInstalled", { shell }));
}
