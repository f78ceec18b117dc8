import type { ITerminal } from "@njia/terminal";
import type { ArgumentSettings, OptionDefinition } from "../pattern/option-settings.js";
import type { StandardSchema } from "../values/standard-schema.js";
import type { Behavior } from "./behavior.js";
import type { CompletionSource } from "./candidate.js";
import type { Context } from "./context.js";
import type { PrinterChoice } from "./printer.js";
import type { Example, Requirement, RouteKind } from "./route.js";
import type { SyntaxName } from "./syntax.js";

/** What the app, a group and a route all can have. Fields are set on demand, to keep `map` cheap. */
export interface Level {
  parent: GroupDefinition | undefined;
  options?: OptionDefinition[];
  behaviors?: Behavior[];
  completions?: Map<string, CompletionSource>;
  description?: string | undefined;
  section?: string | undefined;
  footer?: string | undefined;
  examples?: Example[];
  aliases?: string[];
  /** They match as aliases do, and are nowhere on offer. */
  deprecatedAliases?: string[];
  /** `true`, or what to use instead. */
  deprecated?: true | string;
  hidden?: boolean;
  strict?: boolean;
  syntax?: SyntaxName | undefined;
  /** Whether the routes below get `--json` without a view. The innermost level that says so decides. */
  json?: boolean | undefined;
  /** Whether the routes below get `--no-input`, and with which variable. */
  noInput?: boolean | { readonly env: string } | undefined;
}

/** A group, or with no words the app itself. */
export interface GroupDefinition extends Level {
  /** Its leading literals, those of outer groups included. */
  readonly words: readonly string[];
}

export type AnyHandler = (args: Record<string, unknown>, context: Context) => unknown;
export interface AnyView {
  (result: unknown, terminal: ITerminal, context: Context): unknown;
  readonly printers?: PrinterChoice;
}

/** A route as its author stated it, not yet parsed. */
export interface RouteDefinition extends Level {
  readonly pattern: string;
  /** Its place in "mapped first". */
  readonly order: number;
  readonly fromPlugin: boolean;
  /** An endpoint has no parent of its own: it joins the group that its leading literals name. */
  isEndpoint?: boolean;
  handler?: AnyHandler;
  view?: AnyView;
  output?: StandardSchema | undefined;
  kind?: RouteKind;
  metadata?: Record<string, unknown>;
  arguments?: Map<string, ArgumentSettings>;
  requirements?: { readonly kind: Requirement["kind"]; readonly names: readonly string[] }[];
  passThrough?: boolean;
  optionsFirst?: boolean;
  isDefault?: boolean;
  standalone?: boolean;
  forwardsOptions?: boolean;
}

/** A route's levels from the app inwards, the route itself last. */
export function levelsOf(level: RouteDefinition | GroupDefinition): (RouteDefinition | GroupDefinition)[] {
  return level.parent ? [...levelsOf(level.parent), level] : [level];
}

/** The title that a route or a group is listed under: its own, or that of the nearest group. */
export function sectionOf(level: Level): string | undefined {
  return level.section ?? (level.parent && sectionOf(level.parent));
}

/** The convention that holds at a level: that of the innermost one that names any. */
export function syntaxOf(level: Level): SyntaxName {
  return level.syntax ?? (level.parent ? syntaxOf(level.parent) : "default");
}
