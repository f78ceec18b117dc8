import { checkpoint, deviceOf } from "@njia/terminal/internal";
import { runText } from "../../messages/run.js";
import { bindArgs } from "../../routing/matching/bind-args.js";
import { type GivenOptions, givenOptions, isOn } from "../../routing/matching/given-options.js";
import { Refusal } from "../../routing/matching/refusal.js";
import type { CompiledRoute } from "../../routing/routes/compiled-route.js";
import type { TypeParser } from "../../routing/values/convert.js";
import type { Place } from "../../routing/values/path.js";
import type { Channel, Command, Host, Prepared, Request } from "./command.js";
import { disposeServices, type Ending, fail, success } from "./outcome.js";
import { runPipeline } from "./pipeline.js";

/** What executing needs beside what commands share. */
export interface Executor extends Host {
  readonly types: ReadonlyMap<string, TypeParser>;
  /** The name that usage lines start with. */
  readonly program: string;
}

export function wantsJson(route: CompiledRoute, options: GivenOptions): boolean {
  const option = route.definition.view && route.byName.get("--json");
  return option !== undefined && isOn(option, options.get(option));
}

export function prepare(host: Host, { route, texts, argv, claimed }: Request, channel: Channel): Prepared {
  const { terminal, cancellation } = channel;
  const options = givenOptions(route, texts, host.env);
  return { route, texts, argv, claimed, terminal, cancellation, options, jsonTerminal: undefined, files: undefined };
}

export function createCommand(host: Host, prepared: Prepared, args: Command["args"]): Command {
  const { route, texts, argv, claimed, terminal, cancellation, options, jsonTerminal, files } = prepared;
  return {
    host,
    route,
    texts,
    argv,
    claimed,
    terminal,
    cancellation,
    options,
    jsonTerminal,
    files,
    args,
    exitCode: 0,
    streamed: undefined,
    correlationId: undefined,
    scoped: undefined,
  };
}

function warnOfDeprecated({ options, terminal }: Prepared): void {
  for (const [{ names, env, deprecated }, { source, impliedBy }] of options) {
    if (deprecated === false || impliedBy) continue;
    const name = source === "env" ? runText("setBy", { option: names[0], variable: env }) : names[0];
    const advice = typeof deprecated === "string" && deprecated !== "" ? `: ${deprecated}` : "";
    terminal.writeErrorLine(runText("warning", { message: runText("deprecated", { option: name }) + advice }));
  }
}

/** The folder is asked for only by a relative path, as it may have been deleted. */
function placeWith(host: Host, files: Place["files"]): Place {
  return {
    env: host.env,
    files,
    get cwd(): string {
      return host.cwd;
    },
  };
}

async function perform(host: Executor, prepared: Prepared): Promise<Ending> {
  const { files } = prepared;
  const isJson = prepared.jsonTerminal !== undefined;
  let command: Command | undefined;
  let ending = success();
  const device = deviceOf(prepared.terminal);
  const restoreScreen = checkpoint(device);
  try {
    const args = bindArgs(prepared, host.types, files ? placeWith(host, files) : host);
    command = createCommand(host, prepared, args instanceof Promise ? await args : args);
    warnOfDeprecated(prepared);
    const result = runPipeline(command);
    device.process?.watchOutput();
    const value = result instanceof Promise ? await result : result;
    ending = { exitCode: command.exitCode, value, error: undefined, isJson };
  } catch (thrown) {
    const explain =
      thrown instanceof Refusal && (await import("../../explain/usage/explain-refusal.js")).explainRefusal;
    const error = explain ? explain(thrown.objection, prepared.route, host.program) : thrown;
    ending = await fail(error, prepared, host.env, isJson, command);
  } finally {
    restoreScreen();
    if (command?.scoped) ending = await disposeServices(command.scoped, ending, prepared, host.env);
  }
  return ending;
}

function performWithFiles(host: Executor, prepared: Prepared): Promise<Ending> {
  if (!prepared.route.hasFiles) return perform(host, prepared);
  return import("./with-files.js").then(({ withFiles }) =>
    withFiles(host, prepared, (files) => perform(host, { ...prepared, files })),
  );
}

/** Converts a request's values, runs it, reports a failure and disposes its scoped services. */
export function execute(host: Executor, request: Request, channel: Channel): Promise<Ending> {
  const prepared = prepare(host, request, channel);
  if (!wantsJson(prepared.route, prepared.options)) return performWithFiles(host, prepared);
  return import("./json-mode.js").then(({ withDivertedOutput }) =>
    withDivertedOutput(channel.terminal, (terminal) =>
      performWithFiles(host, { ...prepared, terminal, jsonTerminal: channel.terminal }),
    ),
  );
}
