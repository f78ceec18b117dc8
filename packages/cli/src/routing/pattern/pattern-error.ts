import { showControls, visibleWidth } from "@njia/terminal/text";
import { RouteError } from "../../errors.js";

/** Throws a mistake in a pattern. */
export type Fail = (problem: string) => never;

/** An error that shows the pattern, with a caret under `position`. */
export function patternError(problem: string, pattern: string, position: number): RouteError {
  const indent = " ".repeat(visibleWidth(showControls(pattern.slice(0, position))));
  return new RouteError(`${showControls(problem)}\n  ${showControls(pattern)}\n  ${indent}^`);
}
