import { layout } from "@njia/terminal/internal";
import { RouteError } from "../errors.js";
import { isOptional } from "../pattern/parse-pattern.js";
import type { CompiledRoute } from "./compile-route.js";

const known: WeakMap<CompiledRoute, string[]> = new WeakMap();

/** What the matcher can tell a route by, once for each way of spelling its literals. */
function shapesOf(route: CompiledRoute): string[] {
  const cached = known.get(route);
  if (cached) return cached;
  const tail = [
    ...route.segments.slice(route.spellings.length).map((segment) => {
      if (typeof segment === "string") return segment;
      return segment.catchAll ? "<*>" : isOptional(segment) ? "<?>" : "<>";
    }),
    ...route.options
      .map(({ names, value, required, repeated }) => `${names[0]}${value ? `<${required},${repeated}>` : ""}`)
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

/** Throws if no command line could tell two of the routes apart. */
export function checkDistinct(routes: readonly CompiledRoute[]): void {
  const seen: Map<string, CompiledRoute> = new Map();
  for (const route of routes) {
    for (const shape of shapesOf(route)) {
      const other = seen.get(shape);
      if (other) {
        const shown = [other, route].map(({ pattern, aliases }) =>
          layout().showControls(aliases.length > 0 ? `${pattern} (alias ${aliases.join(", ")})` : pattern),
        );
        throw new RouteError(`two routes take the same words, so the second could never run:\n  ${shown.join("\n  ")}`);
      }
      seen.set(shape, route);
    }
  }
}
