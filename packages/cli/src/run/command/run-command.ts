import { attempt, checkpoint, currentCommand, deviceOf, forbidQuestions, hearSignals } from "@njia/terminal/internal";
import { runText } from "../../messages/run.js";
import { bindArgs, readAdded } from "../../routing/matching/bind-args.js";
import { Refusal } from "../../routing/matching/refusal.js";
import { NO_INPUT_OPTION } from "../../routing/routes/added-options.js";
import type { Outcome } from "../../routing/routes/context.js";
import { choosePrinter } from "../printing/printers.js";
import { hearStrayErrors } from "../process/stray-errors.js";
import type { Command } from "./command.js";
import { disposeServices, fail, withStrayError } from "./ending.js";
import { outcomeOf, watchExitCode, withExitCode } from "./outcome.js";
import { runPipeline } from "./pipeline.js";
import { maskFor } from "./report-failure.js";

/** What went wrong while the sources were gathered. It is told later, once it is known whether as JSON. */
interface Failure {
  readonly error: unknown;
}

function warnOfDeprecated({ options, terminal }: Command): void {
  for (const [{ names, env, deprecated }, { source, impliedBy }] of options) {
    if (deprecated === false || impliedBy || source === "config") continue;
    const name = source === "env" ? runText("setBy", { option: names[0], variable: env }) : names[0];
    const advice = typeof deprecated === "string" && deprecated !== "" ? `: ${deprecated}` : "";
    terminal.writeErrorLine(runText("warning", { message: runText("deprecated", { option: name }) + advice }));
  }
}

/** Converts the values, runs the behaviors and the handler, reports a failure and disposes the scoped services. */
async function runHandler(command: Command, early?: Failure): Promise<Outcome> {
  const { run, cancellation } = command;
  let outcome = outcomeOf(cancellation);
  const device = deviceOf(command.terminal);
  const restoreScreen = checkpoint(device);
  const watch = watchExitCode(command);
  command.processExitCode = watch;
  run.latest = command;
  let hasArgs = false;
  try {
    if (early) throw early.error;
    const binding = bindArgs(command, command.args, run.app.table.types, command.files ?? run);
    if (binding) await cancellation.guard(binding, false);
    hasArgs = true;
    run.onArgs?.(command.route, command.args);
    const scope = currentCommand(device);
    if (scope) scope.mask = (text) => maskFor(command)(text);
    if (command.route.hasDeprecations) {
      const { commandWarnings } = await import("../../explain/usage/deprecation.js");
      for (const message of commandWarnings(command.route, command.reading))
        command.terminal.writeErrorLine(runText("warning", { message }));
    }
    warnOfDeprecated(command);
    const result = runPipeline(command);
    device.process?.watchOutput();
    const value = result instanceof Promise ? await result : result;
    if (command.helping) await command.helping;
    if (cancellation.processes) await cancellation.processes.end();
    outcome = outcomeOf(cancellation, { exitCode: command.exitCode, value });
  } catch (thrown) {
    // A child may have the screen on which the error is to be read.
    await Promise.allSettled([command.helping, cancellation.processes?.end()]);
    const objection = attempt(() => thrown instanceof Refusal && thrown.objection);
    const explain = objection && (await import("../../explain/usage/explain-refusal.js")).explainRefusal;
    outcome = await fail(explain ? explain(objection, command.route, run.program) : thrown, command, hasArgs);
  } finally {
    attempt(restoreScreen);
    if (deviceOf(run.terminal).process) await hearStrayErrors();
    if (run.stray) outcome = await withStrayError(outcome, command);
    if (command.scoped) outcome = await disposeServices(command.scoped, outcome, command);
    outcome = withExitCode(watch, outcome, command);
  }
  return outcome;
}

/** The same with inputs or outputs. Files are replaced last of all, and only after success. */
async function runWithFiles(command: Command, early?: Failure): Promise<Outcome> {
  const { run, terminal, cancellation } = command;
  const { CommandFiles } = await import("../files/command-files.js");
  const files = new CommandFiles(deviceOf(terminal), run, cancellation.quietSignal);
  command.files = files;
  const commit = async (): Promise<void> => {
    await files.settle();
    await hearSignals();
    cancellation.throwIfStopped();
    files.commit();
  };
  try {
    const outcome = await runHandler(command, early);
    if (outcome.exitCode !== 0 || outcome.error !== undefined) return outcome;
    return await cancellation.guard(commit()).then(
      () => outcome,
      (error: unknown) => fail(error, command),
    );
  } finally {
    files.close();
  }
}

function runInMode(command: Command, early?: Failure): Promise<Outcome> {
  const start = command.route.hasFiles ? runWithFiles : runHandler;
  const chosen = choosePrinter(command, command.run);
  command.printer = command.aroundPrinter?.(chosen) ?? chosen;
  if (!chosen.ownsStdout) return start(command, early);
  return import("./own-stdout.js").then(({ ownStdout }) => {
    if (command.cancellation === command.run.cancellation) command.run.owner = { printer: chosen, ownStdout };
    return ownStdout(command, () => start(command, early));
  });
}

/** Adds the sources that take time: the config, and a person's answers. */
async function gatherSources(command: Command): Promise<void> {
  const { app } = command.run;
  const link = command.route.hasConfig && app.table.config;
  const addConfig = async (): Promise<unknown> => link && (await import("./config-source.js")).addConfig(command, link);
  await addConfig();
  // An answer counts as typed, so the config must hear of it.
  if (app.asksForMissing && (await (await import("./ask-missing.js")).askForMissing(command))) await addConfig();
}

function gatherAndRun(command: Command): Promise<Outcome> {
  const mayAsk = command.mismatch || (command.route.requirements && command.run.app.asksForMissing);
  if (!command.route.hasConfig && !mayAsk) return runInMode(command);
  return command.cancellation.guard(gatherSources(command), false).then(
    () => runInMode(command),
    (error: unknown) => runInMode(command, { error }),
  );
}

export function runCommand(command: Command): Promise<Outcome> {
  if (!readAdded(command, NO_INPUT_OPTION, command.run)) return gatherAndRun(command);
  const release = forbidQuestions(deviceOf(command.terminal));
  return gatherAndRun(command).finally(release);
}
