import { RouteError } from "../../errors.js";
import type { Args } from "../../routing/matching/bind-args.js";
import type { AnyHandler, RouteDefinition } from "../../routing/routes/definitions.js";
import type { RouteTable } from "../../routing/routes/route-table.js";

/** Keyed by the words of one call, so that calls may overlap. */
const parsed: WeakMap<object, { route: string; args: Args }> = new WeakMap();
const keepValues: AnyHandler = (args, { argv, route }) => void parsed.set(argv, { route: route.pattern, args });

/** Runs a line with a handler that only keeps its values, and gives them if all went well. */
export async function parseRoute(
  table: RouteTable,
  definition: RouteDefinition,
  argv: readonly string[],
  run: (argv: readonly string[]) => Promise<number>,
): Promise<Args | undefined> {
  const refuse = (problem: string): never => {
    throw new RouteError(`parse() cannot be used on '${definition.pattern}': ${problem}`);
  };
  if ((definition.handler ?? keepValues) !== keepValues || definition.view)
    refuse("it has a handler or a view, which would never run. Call app.run() instead");
  Object.assign(definition, { handler: keepValues, json: false });
  table.touch();
  if (table.compile(definition).hasFiles)
    refuse("an input or an output is open only while a handler runs. Use withHandler(), or the type file or path");
  const words = Array.isArray(argv) ? [...argv] : argv;
  const kept = (await run(words)) === 0 ? parsed.get(words) : undefined;
  return kept?.route === definition.pattern ? kept.args : undefined;
}
