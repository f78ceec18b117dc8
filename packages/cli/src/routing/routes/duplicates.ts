import { showControls } from "@njia/terminal/text";
import { RouteError } from "../../errors.js";
import { isOptional } from "../pattern/pattern.js";
import type { CompiledRoute } from "./compiled-route.js";

const known: WeakMap<CompiledRoute, string[]> = new WeakMap();

/** What the matcher can tell a route by, once for each way of spelling its literals. */
function shapesOf(route: CompiledRoute): string[] {
  const cached = known.get(route);
  if (cached) return cached;
  const tail = [
    ...route.segments.slice(route.spellings.length).map((segment) => {
      if (typeof segment === "string") return segment;
      return `<${segment.catchAll ? "*" : ""}${isOptional(segment) ? "?" : ""}>`;
    }),
    ...route.options
      .map(({ names, value, required, repeated }) => `${names[0]}${required ? "!" : ""}${value ? `<${repeated}>` : ""}`)
      .sort(),
    route.rest ? "--" : "",
  ].join(" ");
  const shapes = route.spellings.reduceRight(
    (tails: string[], words) => words.flatMap((word) => tails.map((rest) => `${word} ${rest}`)),
    [tail],
  );
  known.set(route, shapes);
  return shapes;
}

function labelOf({ pattern, aliases, shortened }: CompiledRoute): string {
  const note = shortened ? " (as the default)" : aliases.length > 0 ? ` (alias ${aliases.join(", ")})` : "";
  return showControls(pattern + note);
}

function refuse(problem: string, routes: readonly CompiledRoute[]): never {
  throw new RouteError([`${problem}:`, ...routes.map(labelOf)].join("\n  "));
}

/** Routes that share their literal may all be the default; two commands in one place may not. */
function checkDefaults(routes: readonly CompiledRoute[]): void {
  const seen: Map<string, CompiledRoute> = new Map();
  for (const { shortened } of routes) {
    if (!shortened) continue;
    const { whole, position } = shortened;
    const place = whole.segments.slice(0, position).map((segment) => (typeof segment === "string" ? segment : "<>"));
    const other = seen.get(place.join(" ")) ?? whole;
    if (other.segments[position] !== whole.segments[position])
      refuse("only one command can be the default", [other, whole]);
    seen.set(place.join(" "), whole);
  }
}

/** Throws if no command line could tell two of the routes apart. */
export function checkDistinct(routes: readonly CompiledRoute[]): void {
  checkDefaults(routes);
  const seen: Map<string, CompiledRoute> = new Map();
  for (const route of routes) {
    for (const shape of shapesOf(route)) {
      const other = seen.get(shape);
      if (other) refuse("two routes take the same words, so the second could never run", [other, route]);
      seen.set(shape, route);
    }
  }
}
