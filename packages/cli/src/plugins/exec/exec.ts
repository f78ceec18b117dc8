import { fstatSync } from "node:fs";
import { StringDecoder } from "node:string_decoder";
import type { Env, ITerminal } from "@njia/terminal";
import {
  type Device,
  deviceOf,
  type Ending,
  programOf,
  type Reader,
  type Readers,
  runChild,
  showOutput,
} from "@njia/terminal/child";
import { CLOSED_PIPE, InterruptError, LONGEST_TEXT } from "@njia/terminal/errors";
import { execText } from "../../messages/exec.js";
import { ExecError, type ExecResult, failureOf } from "./exec-error.js";

/** A program and its arguments, which no shell reads, or a line for the shell. */
type Command = readonly string[] | { readonly shell: string };

/** The settings of `exec`. */
export interface ExecOptions {
  /**
   * `"capture"` keeps both streams as text, and `"show"` prints them as they come. The `log` of a step or a spinner shows
   * them below its label. With `"interactive"`, the program has the terminal. @default "capture"
   */
  readonly output?:
    | "capture"
    | "show"
    | "interactive"
    | ((source: AsyncIterable<Uint8Array>) => PromiseLike<unknown>)
    | undefined;
  /** With `"show"`, a label for each line. */
  readonly prefix?: string | undefined;
  /** Throws an `ExecError` unless the exit code is 0. @default true */
  readonly check?: boolean | undefined;
  /** Its stdin. Without this, only an interactive program has any. */
  readonly input?: string | Uint8Array | AsyncIterable<string | Uint8Array> | undefined;
  /** How long a program that is being stopped gets to end by itself, in ms. It may be `Infinity`. @default 2000 */
  readonly grace?: number | undefined;
  /** Its working folder, relative to the command's. */
  readonly cwd?: string | undefined;
  /** Added to the command's variables. One that is `undefined` is taken away. */
  readonly env?: Env | undefined;
  /** Stops the program, as the command's own signal also does. With one, it starts even after the command's stop, to clean up. */
  readonly signal?: AbortSignal | undefined;
}

type Texts = Record<keyof Readers, string>;

/** For callers without types. No message quotes an argument, which may be secret. */
function mistakeIn(
  command: Command,
  { output = "capture", grace = 0, cwd = "", env = {} }: ExecOptions,
): string | undefined {
  const words: unknown[] = Array.isArray(command) ? command : [Object(command).shell];
  if (words.some((word) => typeof word !== "string"))
    return 'exec takes a terminal, and then an array of strings such as ["git", "status"], or { shell: line }';
  if (Array.isArray(command) && !words[0]) return "there is no program to run";
  if ([...words, ...Object.values(env)].some((text) => String(text).includes("\0")))
    return "an argument or a variable of a program cannot hold a NUL character";
  if (typeof cwd !== "string") return "cwd is a path, as a string";
  if (typeof output !== "function" && !["capture", "show", "interactive"].includes(output))
    return `output is "capture", "show", "interactive" or a step's log, but is ${JSON.stringify(output)}`;
  return grace >= 0 ? undefined : `grace is a number of milliseconds, 0 or more, but is ${grace}`;
}

function capture(program: string, texts: Texts, name: keyof Readers): Reader {
  return async (chunks) => {
    const decoder = new StringDecoder();
    for await (const chunk of chunks) {
      texts[name] += decoder.write(chunk);
      if (texts[name].length > LONGEST_TEXT)
        throw new ExecError(
          execText("tooMuchText", { program }),
          { exitCode: 1, stdout: "", stderr: "" },
          { code: "output_too_large" },
        );
    }
    texts[name] += decoder.end();
  };
}

function outputFor(
  device: Device,
  program: string,
  texts: Texts,
  { output, prefix }: ExecOptions,
): Readers | "terminal" {
  if (output === "interactive") return "terminal";
  if (output === "show") return showOutput(device, prefix);
  if (typeof output === "function") return { stdout: output, stderr: output };
  return { stdout: capture(program, texts, "stdout"), stderr: capture(program, texts, "stderr") };
}

/** Whether a child seems to have written to a pipe of ours whose reader has had enough. A shell tells that by its code alone. */
function hasLostReader(command: Command, { exitCode, signal }: Ending): boolean {
  if ("shell" in command ? exitCode !== CLOSED_PIPE : signal !== "SIGPIPE") return false;
  const stdout = fstatSync(1);
  return stdout.isFIFO() || stdout.isSocket();
}

/**
 * Runs another program, which does not outlive the command. If the command is stopped, this rejects once the program
 * and all that it has started are gone.
 *
 * @example
 * const { stdout } = await exec(terminal, ["git", "rev-parse", "HEAD"]);
 * await spinner(terminal, "Build", ({ log }) => exec(terminal, ["npm", "run", "build"], { output: log }));
 */
export function exec(terminal: ITerminal, command: Command, options: ExecOptions = {}): Promise<ExecResult> {
  const mistake = mistakeIn(command, options);
  if (mistake) return Promise.reject(new TypeError(mistake));
  const { check = true, input, grace, cwd, env, signal } = options;
  const device = deviceOf(terminal);
  const program = programOf(command);
  const texts = { stdout: "", stderr: "" };
  const output = outputFor(device, program, texts, options);

  const conclude = (ending: Ending): ExecResult => {
    const result = { exitCode: ending.exitCode, ...texts };
    if (!ending.obstacle && (!check || ending.exitCode === 0)) return result;
    if (output === "terminal" && device.process && hasLostReader(command, ending))
      throw new InterruptError(CLOSED_PIPE);
    throw failureOf(program, ending, result, options.output === "show" ? options.prefix : undefined);
  };
  const given = "shell" in command ? { shell: command.shell } : [...command];
  return runChild(
    device,
    { command: given, output, input, grace, cwd, env, signal, mayCleanUp: signal !== undefined },
    conclude,
  );
}
