// The one owner of a child, from its start to its end. `exec`, the editor and the pager only say what they want of it.

import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { type ChildKeeper, currentCommand, placeOf } from "../device/command-scope.js";
import type { Device } from "../device/device.js";
import { absolutePath } from "../device/place.js";
import { ECHO_TIME, hearSignals, noteChild } from "../device/process-signals.js";
import { InterruptError } from "../errors.js";
import { withTerminalAlone } from "../live/hand-over.js";
import { quietAtStop } from "../live/stop.js";
import { untilAborted } from "../live/until-aborted.js";
import { atExit } from "./at-exit.js";
import { holdInput } from "./feed-input.js";
import { type Child, type ChildPlace, type ChildRequest, type Ending, programOf, type Readers } from "./request.js";
import { scriptKeeper } from "./script-keeper.js";
import { shareCtrlC } from "./share-ctrl-c.js";
import { showOutput } from "./show-output.js";
import { startStandIn } from "./stand-in.js";
import { type Descriptors, startProcess } from "./start-process.js";
import { stopChild } from "./stop-child.js";
import { noteModes } from "./terminal-modes.js";
import { withVariables } from "./variables.js";

const GRACE = 2000;
/** An exit code above this says that a signal has ended the program, or one in a shell's line. */
const SIGNALLED = 128;

class ChildRun {
  readonly #device: Device;
  readonly #request: ChildRequest;
  readonly #keeper: ChildKeeper | undefined;
  /** Whether it begins after its command's end, and is meant to, as a rollback is. Then only its own signal stops it. */
  readonly #isCleanUp: boolean;
  readonly #own: AbortController = new AbortController();
  /** Aborts for every reason to stop the child. */
  readonly #signal: AbortSignal;

  constructor(device: Device, request: ChildRequest) {
    const scope = currentCommand(device);
    const command = scope?.signal;
    const isLate = command?.quietSignal.aborted === true || command?.isEnding === true;
    this.#device = device;
    this.#request = request;
    this.#keeper = command && (isLate || !command.isOver) ? command : device.process && scriptKeeper();
    this.#isCleanUp = isLate && (request.mayCleanUp === true || scope?.isDisposing === true);
    const signals = [this.#isCleanUp ? undefined : this.#keeper?.quietSignal, request.signal, this.#own.signal];
    this.#signal = AbortSignal.any(signals.filter((signal) => signal !== undefined));
    if (isLate) this.#dismiss();
  }

  get commandSignal(): AbortSignal | undefined {
    return this.#keeper?.quietSignal;
  }

  async run(): Promise<Ending> {
    // Without this pause, a loop that catches the error and tries again would let nothing else run.
    if (this.#signal.aborted) await nextTurn();
    this.#signal.throwIfAborted();
    const release = this.#keeper?.adopt(() => this.#dismiss());
    try {
      return await this.#start();
    } finally {
      await release?.();
    }
  }

  #dismiss(): void {
    if (this.#isCleanUp || this.#request.isWaitedFor) return;
    this.#own.abort(new Error(`the command has ended without waiting for ${programOf(this.#request.command)}`));
  }

  /** The command's terminal says what is possible, so a test, MCP and `--json` need no case of their own. */
  #start(): Promise<Ending> {
    const [device, request] = [this.#device, this.#request];
    const own = placeOf(device);
    const cwd = request.cwd === null ? undefined : absolutePath(request.cwd ?? ".", own);
    const place = { cwd, env: withVariables(own.env, request.env) };
    const programs = own.programs ?? device.programs;
    const { output, descriptor } = request;
    if (output !== "terminal" || programs || !device.process) {
      const child = programs
        ? startStandIn(programs, request, { ...place, cwd: cwd ?? own.cwd })
        : startProcess(request, place);
      return this.#seeToEnd(child, output === "terminal" ? showOutput(device) : output);
    }
    const descriptors: Descriptors =
      descriptor === undefined ? [0, device.out === device.err ? 2 : 1, 2] : [descriptor, descriptor, descriptor];
    return withTerminalAlone(device, () => this.#lendTerminal(place, descriptors), this.#signal);
  }

  async #lendTerminal(place: ChildPlace, descriptors: Descriptors): Promise<Ending> {
    await untilAborted(this.#device.process?.flush(), this.#signal);
    const restoreModes = noteModes(descriptors);
    let ending: Ending | undefined;
    try {
      ending = await shareCtrlC(() => this.#seeToEnd(startProcess(this.#request, place, descriptors)));
      this.#signal.throwIfAborted();
      return ending;
    } finally {
      // As in a shell, the modes that a program has set stay only if it has ended by itself.
      if (!ending || ending.exitCode > SIGNALLED) restoreModes();
    }
  }

  async #seeToEnd(child: Child, readers?: Readers): Promise<Ending> {
    const { grace = GRACE } = this.#request;
    const signal = this.#signal;
    const read = async (name: keyof Readers): Promise<void> => {
      try {
        if (child[name]) await readers?.[name](child[name]);
      } catch (error) {
        // A clean-up outlasts its reader, and the rest of its output is dropped.
        if (!(this.#isCleanUp && error instanceof InterruptError)) this.#own.abort(error);
      }
    };
    const reading = Promise.all([read("stdout"), read("stderr")]);
    let lastSignal: "SIGTERM" | "SIGKILL" | undefined = this.#isCleanUp ? undefined : "SIGTERM";
    const releases = [atExit(() => lastSignal && child.signal(lastSignal)), noteChild()];
    let hasSucceeded = false;
    const ended = child.ended.then((ending) => {
      hasSucceeded = ending.exitCode === 0;
      return ending;
    });
    try {
      const [ending] = await untilAborted(Promise.all([ended, reading]), signal);
      // A child that Ctrl+C has killed may be seen to end before our own signal is delivered, on a busy machine long before.
      if (ending.signal === "SIGINT") await untilAborted(sleep(ECHO_TIME), signal);
      await hearSignals();
      signal.throwIfAborted();
      return ending;
    } catch (reason) {
      lastSignal = grace === Infinity ? undefined : "SIGKILL";
      // What a finished child has left behind is a daemon.
      if (!hasSucceeded) await stopChild(child, grace);
      // Its last words are shown, unless a reader that is behind would hold up the stop.
      await Promise.race([reading, nextTurn().then(() => nextTurn())]);
      throw reason;
    } finally {
      for (const release of releases) release();
    }
  }
}

/**
 * Runs a child, and gives what `conclude` makes of its ending. If it is stopped, the promise rejects with the reason, once
 * the child and all that it has started are gone.
 */
export function runChild<Result>(
  device: Device,
  request: ChildRequest,
  conclude: (ending: Ending) => Result,
): Promise<Result> {
  const run = new ChildRun(device, request);
  return quietAtStop(run.run().finally(holdInput(request.input)).then(conclude), run.commandSignal);
}
