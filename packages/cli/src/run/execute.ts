import type { ITerminal } from "@njia/terminal";
import { checkpoint, deviceOf } from "@njia/terminal/internal";
import { bindArgs, isOn, Refusal } from "../matching/bind-args.js";
import type { TypeParser } from "../values/convert.js";
import type { Place } from "../values/path.js";
import type { Channel, Command, Host, Request } from "./command.js";
import { disposeServices, type Ending, fail, success } from "./failures.js";
import { runPipeline } from "./pipeline.js";

/** What executing needs beside what commands share. */
export interface Executor extends Host {
  readonly types: ReadonlyMap<string, TypeParser>;
  /** The name that usage lines start with. */
  readonly program: string;
}

export function wantsJson({ route, texts }: Pick<Request, "route" | "texts">, place: Place): boolean {
  const option = route.definition.view && route.byName.get("--json");
  return option !== undefined && isOn(option, texts, place);
}

export function createCommand(
  host: Host,
  request: Request,
  channel: Channel,
  args: Command["args"],
  jsonTerminal?: ITerminal,
): Command {
  const { route, texts, argv, claimed } = request;
  const { terminal, cancellation } = channel;
  return {
    host,
    route,
    texts,
    argv,
    claimed,
    terminal,
    cancellation,
    args,
    jsonTerminal,
    exitCode: 0,
    streamed: undefined,
    correlationId: undefined,
    scoped: undefined,
  };
}

async function perform(host: Executor, request: Request, channel: Channel, jsonTerminal?: ITerminal): Promise<Ending> {
  const isJson = jsonTerminal !== undefined;
  let command: Command | undefined;
  let ending = success();
  const device = deviceOf(channel.terminal);
  const restoreScreen = checkpoint(device);
  try {
    const args = bindArgs(request.route, request.texts, host.types, host);
    command = createCommand(host, request, channel, args instanceof Promise ? await args : args, jsonTerminal);
    const result = runPipeline(command);
    device.process?.watchOutput();
    const value = result instanceof Promise ? await result : result;
    ending = { exitCode: command.exitCode, value, error: undefined, isJson };
  } catch (thrown) {
    const explain = thrown instanceof Refusal && (await import("../usage/explain-refusal.js")).explainRefusal;
    const error = explain ? explain(thrown.objection, request.route, host.program) : thrown;
    ending = await fail(error, channel, host.env, isJson);
  } finally {
    restoreScreen();
    if (command?.scoped) ending = await disposeServices(command.scoped, ending, channel, host.env);
  }
  return ending;
}

/** Converts a request's values, runs it, reports a failure and disposes its scoped services. */
export function execute(host: Executor, request: Request, channel: Channel): Promise<Ending> {
  if (!wantsJson(request, host)) return perform(host, request, channel);
  return import("./json-mode.js").then(({ withDivertedOutput }) =>
    withDivertedOutput(channel.terminal, (terminal) =>
      perform(host, request, { ...channel, terminal }, channel.terminal),
    ),
  );
}
