import { isOptional } from "../pattern/parse-pattern.js";
import type { Option, Segment } from "../pattern/pattern.js";
import { optionsOf, type Route } from "../table/route.js";

export function segmentNotation(segment: Segment): string {
  if (typeof segment === "string") return segment;
  if (segment.catchAll) return `[${segment.name}...]`;
  return isOptional(segment) ? `[${segment.name}]` : `<${segment.name}>`;
}

/** An option's value, with the space before it. */
export function valueNotation({ value }: Option): string {
  if (!value) return "";
  return value.optional ? ` [${value.name}]` : ` <${value.name}>`;
}

/** A route's literals and parameters: `deploy <env> [tag]`. */
export function commandNotation(route: Route): string {
  return route.segments.map(segmentNotation).join(" ");
}

/** A whole usage line: `app deploy <env> [tag] --out <file> [options]`. */
export function usageLine(program: string, route: Route): string {
  const options = optionsOf(route);
  const parts = [
    program,
    commandNotation(route),
    ...options.filter((option) => option.required).map((option) => option.names[0] + valueNotation(option)),
    options.some((option) => !option.required && !option.hidden) ? "[options]" : "",
    route.rest ? `[-- ${route.rest.name}...]` : "",
  ];
  return parts.filter(Boolean).join(" ");
}
