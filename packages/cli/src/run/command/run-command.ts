import { checkpoint, deviceOf, hearSignals } from "@njia/terminal/internal";
import { runText } from "../../messages/run.js";
import { bindArgs } from "../../routing/matching/bind-args.js";
import { wantsJson } from "../../routing/matching/given-options.js";
import { Refusal } from "../../routing/matching/refusal.js";
import type { Outcome } from "../../routing/routes/context.js";
import type { Command } from "./command.js";
import { disposeServices, fail, withStrayError } from "./ending.js";
import { outcomeOf, watchExitCode, withExitCode } from "./outcome.js";
import { runPipeline } from "./pipeline.js";

function warnOfDeprecated({ options, terminal }: Command): void {
  for (const [{ names, env, deprecated }, { source, impliedBy }] of options) {
    if (deprecated === false || impliedBy || source === "config") continue;
    const name = source === "env" ? runText("setBy", { option: names[0], variable: env }) : names[0];
    const advice = typeof deprecated === "string" && deprecated !== "" ? `: ${deprecated}` : "";
    terminal.writeErrorLine(runText("warning", { message: runText("deprecated", { option: name }) + advice }));
  }
}

/** Converts the values, runs the behaviors and the handler, reports a failure and disposes the scoped services. */
async function runHandler(command: Command): Promise<Outcome> {
  const { run, cancellation } = command;
  let outcome = outcomeOf(cancellation);
  const device = deviceOf(command.terminal);
  const restoreScreen = checkpoint(device);
  const watch = watchExitCode(command);
  command.processExitCode = watch;
  run.latest = command;
  let hasArgs = false;
  try {
    const link = command.route.hasConfig && run.app.table.config;
    const args = link
      ? (await import("./configured-args.js")).configuredArgs(command, link)
      : bindArgs(command, run.app.table.types, command.files ?? run);
    command.args = args instanceof Promise ? await cancellation.guard(args, false) : args;
    hasArgs = true;
    run.onArgs?.(command.route, command.args);
    warnOfDeprecated(command);
    const result = runPipeline(command);
    device.process?.watchOutput();
    const value = result instanceof Promise ? await result : result;
    if (command.helping) await command.helping;
    outcome = outcomeOf(cancellation, { exitCode: command.exitCode, value });
  } catch (thrown) {
    await Promise.allSettled([command.helping]);
    const explain =
      thrown instanceof Refusal && (await import("../../explain/usage/explain-refusal.js")).explainRefusal;
    outcome = await fail(explain ? explain(thrown.objection, command.route, run.program) : thrown, command, hasArgs);
  } finally {
    restoreScreen();
    const heard = withStrayError(outcome, command);
    outcome = heard instanceof Promise ? await heard : heard;
    if (command.scoped) outcome = await disposeServices(command.scoped, outcome, command);
    outcome = withExitCode(watch, outcome, command);
  }
  return outcome;
}

/** The same with inputs or outputs. Files are replaced last of all, and only after success. */
async function runWithFiles(command: Command): Promise<Outcome> {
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
    const outcome = await runHandler(command);
    if (outcome.exitCode !== 0 || outcome.error !== undefined) return outcome;
    return await cancellation.guard(commit()).then(
      () => outcome,
      (error: unknown) => fail(error, command),
    );
  } finally {
    files.close();
  }
}

export function runCommand(command: Command): Promise<Outcome> {
  const start = command.route.hasFiles ? runWithFiles : runHandler;
  if (!wantsJson(command.route, command.options)) return start(command);
  if (command.cancellation === command.run.cancellation) command.run.isJson = true;
  return import("./json-mode.js").then(({ underJson }) => underJson(command, start));
}
