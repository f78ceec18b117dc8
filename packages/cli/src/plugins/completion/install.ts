import {
  appendFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname } from "node:path";
import { confirm } from "@njia/terminal";
import { PromptError } from "@njia/terminal/errors";
import { markedEncoding } from "@njia/terminal/internal";
import { showControls } from "@njia/terminal/text";
import { CliError } from "../../errors.js";
import { installText } from "../../messages/install.js";
import type { Context } from "../../routing/routes/context.js";
import { type Spot, shellOf, spotsFor } from "./places.js";
import { helperName, type ShellName, scriptFor } from "./scripts.js";

type Request = Pick<Context<{ shell?: ShellName | undefined; yes: boolean }>, "args" | "env" | "terminal">;
type StartUp = NonNullable<Spot["startUp"]>;

function bytesOf(path: string): Buffer {
  return existsSync(path) ? readFileSync(path) : Buffer.alloc(0);
}

/** Text in a start-up file's own encoding, so that the rest of it is never decoded. */
function encodedFor(file: Buffer, text: string): Buffer {
  const encoding = markedEncoding(file);
  const bytes = Buffer.from(text, encoding === "utf-8" ? "utf8" : "utf16le");
  return encoding === "utf-16be" ? bytes.swap16() : bytes;
}

function holdsLine({ path, line }: StartUp): boolean {
  const file = bytesOf(path);
  return new TextDecoder(markedEncoding(file)).decode(file).split(/\r?\n/).includes(line);
}

function addLine({ path, line }: StartUp): void {
  const file = bytesOf(path);
  const ending = file.includes(encodedFor(file, "\r\n")) ? "\r\n" : "\n";
  const newline = encodedFor(file, "\n");
  const isOpen = file.length > 0 && !file.subarray(-newline.length).equals(newline);
  mkdirSync(dirname(path), { recursive: true });
  appendFileSync(path, encodedFor(file, (isOpen ? ending : "") + line + ending));
}

function removeLine({ path, line }: StartUp): void {
  const file = bytesOf(path);
  const spellings = ["\r\n", "\n", ""].map((ending) => encodedFor(file, line + ending).toString("latin1"));
  const rest = spellings.reduce((text, spelling) => text.replaceAll(spelling, ""), file.toString("latin1"));
  const target = realpathSync(path);
  const draft = `${target}.${process.pid}.tmp`;
  writeFileSync(draft, rest, { encoding: "latin1", mode: statSync(target).mode });
  renameSync(draft, target);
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

export async function install(program: string, request: Request): Promise<void> {
  const shell = request.args.shell ?? shellOf(request.env);
  const [{ script, startUp }] = spotsFor(shell, program, request.env);
  const tell = (text: string): void => void request.terminal.writeLine(showControls(text));
  if (existsSync(script) && !isOurs(script, program))
    throw new CliError(installText("otherScript", { path: script }), { hint: installText("moveAway") });
  // Windows PowerShell reads a script without a byte-order mark by the code page.
  const content = Buffer.from(`${shell === "powershell" ? "\ufeff" : ""}${scriptFor(shell, program)}\n`);
  const isCurrent = bytesOf(script).equals(content);
  mkdirSync(dirname(script), { recursive: true });
  if (!isCurrent) writeFileSync(script, content);
  tell(isCurrent ? installText("upToDate", { path: script }) : installText("wrote", { path: script }));

  if (startUp && !holdsLine(startUp)) {
    const { path, line } = startUp;
    if (!(await isAllowed(request, installText("askToAdd", { path }))))
      throw new CliError(installText("leftAlone", { path }), {
        code: "not_confirmed",
        hint: installText("addYourself", { line }),
      });
    addLine(startUp);
    tell(installText("added", { path }));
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
  const spots = new Map(spotsFor(shell, program, request.env).map((spot) => [spot.script, spot]));
  for (const { script, startUp } of spots.values()) {
    if (isOurs(script, program)) {
      rmSync(script);
      tell(installText("removed", { path: script }));
    }
    if (!startUp || !holdsLine(startUp)) continue;
    const { path } = startUp;
    const isRemoving = await isAllowed(request, installText("askToRemove", { path }));
    if (isRemoving) removeLine(startUp);
    tell(isRemoving ? installText("removedLine", { path }) : installText("lineStays", { path }));
  }
  if (!hasTold) tell(installText("nothingInstalled", { shell }));
}
