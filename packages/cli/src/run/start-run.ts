import { CLOSED_PIPE, isClosedPipe } from "@njia/terminal/errors";
import {
  currentTerminal,
  deviceOf,
  hearSignals,
  isPermitted,
  onProcessInterruptIfHeard,
  processEnv,
  scopeReads,
} from "@njia/terminal/internal";
import { CliError } from "../errors.js";
import { runText } from "../messages/run.js";
import type { AppDefinition } from "./app-definition.js";
import { disposeServices, type Ending, success } from "./command/outcome.js";
import { type ProgramName, programName } from "./process/program-name.js";
import { type Outside, Run } from "./run.js";
import type { TestRunOptions } from "./run-options.js";
import { createSession } from "./session.js";

/** How long the code after an interrupted `run` gets, in ms, before what is still open is cut off. */
const EXIT_GRACE = 1000;

/** The exit code that a run last gave the process. */
let codeSet: number | undefined;

/** The program's name, from the running script. */
export function scriptName(): ProgramName {
  return programName(process.argv[1], isPermitted({ name: "read" }));
}

export function processArguments(): string[] {
  // `node -e` has no script among its arguments.
  return process.argv.slice(process.execArgv.some((flag) => /^(?:-e|-p|-pe|--eval|--print)(?:=|$)/.test(flag)) ? 1 : 2);
}

export function platform(): NodeJS.Platform {
  return process.platform;
}

/** `undefined` on Windows. */
export function userId(): number | undefined {
  return process.geteuid?.();
}

function currentFolder(): string {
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

async function disposeSingletons(run: Run, ending: Ending): Promise<Ending> {
  const dispose = (): Promise<Ending> => disposeServices(run.singletons, ending, run, run.env);
  return ending.isJson ? (await import("./command/json-mode.js")).withDivertedOutput(run.terminal, dispose) : dispose();
}

/** Runs `work` as one run: with the process's manners if it uses the process's terminal. */
export async function runInProcess(
  app: AppDefinition,
  options: TestRunOptions,
  startRepl: Outside["startRepl"],
  work: (run: Run) => Promise<Ending>,
): Promise<number> {
  // The static `Terminal` would change under the run, as soon as that diverts its output.
  const terminal = options.terminal && !("instance" in options.terminal) ? options.terminal : currentTerminal();
  const run = new Run(app, options, { terminal, env: processEnv(), currentFolder, createSession, startRepl });
  const { cancellation } = run;
  const { input, process: control } = deviceOf(terminal);
  cancellation.hold(scopeReads(input));
  if (control) {
    cancellation.hold(onProcessInterruptIfHeard((exitCode) => cancellation.interrupt(exitCode)));
    cancellation.hold(
      control.onOutputError((cause) => {
        const isClosed = isClosedPipe(cause);
        if (!isClosed) terminal.writeErrorLine(runText("outputFailed", { reason: cause.message }));
        cancellation.interrupt(isClosed ? CLOSED_PIPE : 1);
      }),
    );
  }

  let ending = success();
  try {
    ending = await work(run);
  } finally {
    if (run.hasUsedServices) ending = await disposeSingletons(run, ending);
    if (control && cancellation.isArmed) await hearSignals();
    const flushing = control?.flush();
    if (flushing) await flushing;
    cancellation.release();
  }

  const exitCode = cancellation.stopped?.exitCode ?? ending.exitCode;
  options.onOutcome?.({ exitCode, value: ending.value, error: ending.error });
  if (control) {
    // Success leaves alone a code that the program set by itself.
    if (exitCode !== 0 || process.exitCode === codeSet) process.exitCode = codeSet = exitCode;
    // A command that succeeded may have left a server running on purpose.
    if (cancellation.hasAbandoned && (exitCode !== 0 || run.isInRepl)) exitSoon(0);
    else if (cancellation.wasInterrupted) exitSoon(EXIT_GRACE);
  }
  return exitCode;
}

/** Ends the process if something still keeps it alive after `delay`, once its output has left. */
export function exitSoon(delay: number): void {
  const exit = (): unknown => process.stderr.write("", () => process.exit());
  setTimeout(() => process.stdout.write("", exit), delay).unref();
}
