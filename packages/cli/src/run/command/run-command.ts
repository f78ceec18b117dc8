// A command from its words to its outcome, top to bottom. It awaits nothing that is not there to be awaited.

import { attempt, checkpoint, currentCommand, deviceOf, forbidQuestions, type Release } from "@njia/terminal/internal";
import { runText } from "../../messages/run.js";
import { bindArgs } from "../../routing/matching/bind-args.js";
import { isOn } from "../../routing/matching/given-options.js";
import { Refusal } from "../../routing/matching/refusal.js";
import { NO_INPUT_OPTION } from "../../routing/routes/added-options.js";
import { optionFor } from "../../routing/routes/compiled-route.js";
import type { Outcome } from "../../routing/routes/context.js";
import { choosePrinter } from "../printing/printers.js";
import { hearStrayErrors } from "../process/stray-errors.js";
import type { Command } from "./command.js";
import {
  commitFiles,
  disposeServices,
  fail,
  outcomeOf,
  watchExitCode,
  withExitCode,
  withStrayError,
} from "./ending.js";
import { maskFor } from "./mask-for.js";
import { runPipeline } from "./pipeline.js";

/** What went wrong while the sources were gathered. It is told later, once the printer is known. */
interface Failure {
  readonly error: unknown;
}

/** Settles the options and the printer, and then executes the command. */
export async function runCommand(command: Command): Promise<Outcome> {
  const { run, route, cancellation } = command;
  const allowQuestions = route.hasSettings ? obeyNoInput(command) : undefined;
  try {
    const hasLateSources = route.hasConfig || command.mismatch || (route.requirements && run.app.asksForMissing);
    const early = hasLateSources
      ? await cancellation.guard(gatherSources(command), false).catch((error: unknown) => ({ error }))
      : undefined;

    const printer = choosePrinter(command, run);
    command.printer = command.aroundPrinter?.(printer) ?? printer;
    if (!printer.ownsStdout) return await execute(command, early);
    const { ownStdout } = await import("./own-stdout.js");
    if (cancellation === run.cancellation) run.owner = { printer, ownStdout };
    return await ownStdout(command, () => execute(command, early));
  } finally {
    command.files?.close();
    allowQuestions?.();
  }
}

function obeyNoInput({ route, options, terminal }: Command): Release | undefined {
  const option = optionFor(route, NO_INPUT_OPTION);
  const given = option && options.get(option);
  if (!option || !isOn(option, given)) return undefined;
  return forbidQuestions(deviceOf(terminal), given?.source === "env" ? option.env : undefined);
}

/** Adds the sources that take time: the config, and a person's answers. */
async function gatherSources(command: Command): Promise<undefined> {
  const { app } = command.run;
  const link = command.route.hasConfig && app.table.config;
  const addConfig = async (): Promise<unknown> => link && (await import("./config-source.js")).addConfig(command, link);
  await addConfig();
  // An answer counts as typed, so the config must hear of it.
  if (app.asksForMissing && (await (await import("./ask-missing.js")).askForMissing(command))) await addConfig();
}

/** Converts the values, runs the behaviors and the handler, and goes through the steps of the ending. */
async function execute(command: Command, early: Failure | undefined): Promise<Outcome> {
  const { run, route, cancellation } = command;
  const device = deviceOf(command.terminal);
  if (route.hasFiles)
    command.files = new (await import("../files/command-files.js")).CommandFiles(device, run, cancellation.quietSignal);
  const restoreScreen = checkpoint(device);
  const watch = watchExitCode(command);
  command.processExitCode = watch;
  run.latest = command;
  let outcome = outcomeOf(cancellation);
  let hasArgs = false;
  try {
    if (early) throw early.error;
    const binding = bindArgs(command, command.args, run.app.table.types, command.files ?? run);
    if (binding) await cancellation.guard(binding, false);
    hasArgs = true;
    run.onArgs?.(route, command.args);
    const scope = currentCommand(device);
    if (scope) scope.mask = (text) => maskFor(command)(text);
    const deprecation = route.hasDeprecations && (await import("../../explain/usage/deprecation.js"));
    if (deprecation || route.hasSettings)
      warnOfDeprecated(command, deprecation ? deprecation.commandWarnings(route, command.reading) : []);

    const result = runPipeline(command);
    device.process?.watchOutput();
    const value = result instanceof Promise ? await result : result;
    if (command.helping) await command.helping;
    if (cancellation.processes) await cancellation.processes.end();
    outcome = outcomeOf(cancellation, { exitCode: command.exitCode, value });
  } catch (thrown) {
    outcome = await failWith(thrown, command, hasArgs);
  } finally {
    attempt(restoreScreen);
    if (deviceOf(run.terminal).process) await hearStrayErrors();
    if (run.stray) outcome = await withStrayError(outcome, command);
    if (command.scoped) outcome = await disposeServices(command.scoped, outcome, command);
    outcome = withExitCode(watch, outcome, command);
  }
  return command.files ? commitFiles(command.files, outcome, command) : outcome;
}

async function failWith(thrown: unknown, command: Command, hasArgs: boolean): Promise<Outcome> {
  const { run, route, cancellation } = command;
  // A child may have the screen on which the error is to be read.
  await Promise.allSettled([command.helping, cancellation.processes?.end()]);
  const objection = attempt(() => thrown instanceof Refusal && thrown.objection);
  const explain = objection && (await import("../../explain/usage/explain-refusal.js")).explainRefusal;
  return await fail(explain ? explain(objection, route, run.program) : thrown, command, hasArgs);
}

function warnOfDeprecated({ options, terminal }: Command, ofCommand: readonly string[]): void {
  for (const message of ofCommand) terminal.writeErrorLine(runText("warning", { message }));
  for (const [{ names, env, deprecated }, { source, impliedBy }] of options) {
    if (deprecated === false || impliedBy || source === "config") continue;
    const name = source === "env" ? runText("setBy", { option: names[0], variable: env }) : names[0];
    const advice = typeof deprecated === "string" && deprecated !== "" ? `: ${deprecated}` : "";
    terminal.writeErrorLine(runText("warning", { message: runText("deprecated", { option: name }) + advice }));
  }
}
