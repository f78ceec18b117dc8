import type { Option, Parameter, Segment } from "../pattern/pattern.js";
import type { StandardSchema } from "../values/standard-schema.js";
import type { SyntaxName } from "./syntax.js";

/** What running a route does: changes things, only reads, or changes things but is safe to repeat. */
export type RouteKind = "command" | "query" | "idempotentCommand";

/** A command line that shows how a route is used. */
export interface Example {
  /** The words after the program's name. */
  readonly line: string;
  readonly description: string | undefined;
}

/** What `requireExactlyOne` or `requireAtLeastOne` has stated. */
export interface Requirement {
  readonly kind: "exactlyOne" | "atLeastOne";
  readonly members: readonly (Parameter | Option)[];
}

/** An entry of the route table. */
export interface Route {
  /** The whole pattern, with its groups' words. */
  readonly pattern: string;
  readonly kind: RouteKind;
  readonly metadata: Readonly<Record<string, unknown>>;
  readonly description: string | undefined;
  /** The title that help lists it under: its own, or its group's. */
  readonly section?: string | undefined;
  /** What its help ends with. */
  readonly footer?: string | undefined;
  /** The schema of its result. */
  readonly output?: StandardSchema | undefined;
  /** The literals and positional parameters, in order. */
  readonly segments: readonly Segment[];
  /** The catch-all after `--`. */
  readonly rest: Parameter | undefined;
  /** The route's own options. */
  readonly options: readonly Option[];
  /** The options that come from the app, groups, behaviors and a view. */
  readonly inheritedOptions: readonly Option[];
  /** Present if one of several values must be given. */
  readonly requirements?: readonly Requirement[] | undefined;
  readonly aliases: readonly string[];
  /** Former names, which still work and warn. */
  readonly deprecatedAliases?: readonly string[] | undefined;
  /** Present if it, or a group of it, is deprecated: `true`, or what to use instead. */
  readonly deprecated?: true | string | undefined;
  readonly examples: readonly Example[];
  readonly hidden: boolean;
  readonly passThrough: boolean;
  /** Whether its options end at the first positional value. */
  readonly optionsFirst: boolean;
  /** Whether `strict()` or another syntax holds for it. */
  readonly strict: boolean;
  /** The convention that `withSyntax` has set for it. */
  readonly syntax?: SyntaxName;
  /** Whether its last literal may be left out. */
  readonly isDefault: boolean;
  /** Whether a plugin added it. */
  readonly fromPlugin: boolean;
}

export function literalsOf(route: Route): string[] {
  return route.segments.filter((segment) => typeof segment === "string");
}

/** The positional parameters, the one after `--` included. */
export function parametersOf({ segments, rest }: Pick<Route, "segments" | "rest">): Parameter[] {
  return [...segments.filter((segment) => typeof segment !== "string"), ...(rest ? [rest] : [])];
}

export function optionsOf(route: Route): Option[] {
  return [...route.options, ...route.inheritedOptions];
}
