import type { ArgumentSettings } from "../../routing/pattern/option-settings.js";
import type { Checked, Flat, OwnArgs } from "../../routing/pattern/pattern-types.js";
import type { Behavior } from "../../routing/routes/behavior.js";
import type { CompletionSource } from "../../routing/routes/candidate.js";
import type { Handler } from "../../routing/routes/context.js";
import type { RouteKind } from "../../routing/routes/route.js";
import type { SyntaxName } from "../../routing/routes/syntax.js";
import type { StandardSchema } from "../../routing/values/standard-schema.js";
import type { View } from "../builders/builder-types.js";
import type { CheckedOptions } from "../builders/option-sets.js";
import type {
  RegisteredOptions as Inherited,
  RegisteredServices as Services,
  RegisteredTypes as Types,
} from "../builders/register.js";
import type { NotedSet, SetArgs } from "../builders/settings-types.js";
import { ENDPOINT, type Endpoint } from "./endpoint.js";

type EndpointArgs<Pattern extends string, Spec extends string, Defaults, Arities> = Flat<
  OwnArgs<Pattern, Types, Inherited<Pattern>> & Inherited<Pattern> & SetArgs<Spec, Types, Defaults, Arities>
>;

/** All that the route builder can state, as one object. */
export interface EndpointSettings<Args = Record<string, unknown>, Result = unknown> {
  readonly description?: string;
  readonly section?: string;
  readonly footer?: string;
  /** The schema of the result. */
  readonly output?: StandardSchema;
  /** @default "command" */
  readonly kind?: RouteKind;
  readonly handler?: Handler<Args, Services, Result>;
  /** In place of `handler`: a module whose default export is the handler. */
  readonly lazyHandler?: () => Promise<{ default: Handler<Args, Services, Result> }>;
  /** Draws the result for people, and gives the route `--json`. State it after the handler. */
  readonly view?: View<Result, Args, Services>;
  readonly aliases?: readonly string[];
  readonly deprecatedAliases?: readonly string[];
  /** `true`, or what to use instead. */
  readonly deprecated?: boolean | string;
  readonly behaviors?: readonly Behavior<Args, Services>[];
  readonly examples?: readonly (string | { readonly line: string; readonly description?: string })[];
  readonly metadata?: Readonly<Record<string, unknown>>;
  /** Completion sources, by the key of their value. */
  readonly completions?: { readonly [Key in keyof Args]?: CompletionSource<Services> };
  /** The settings of positional arguments, by their keys. */
  readonly arguments?: { readonly [Key in keyof Args]?: ArgumentSettings };
  /** The members of which exactly one must be given, or several such lists. */
  readonly requireExactlyOne?: readonly string[] | readonly (readonly string[])[];
  /** The members of which one or more must be given, or several such lists. */
  readonly requireAtLeastOne?: readonly string[] | readonly (readonly string[])[];
  readonly hidden?: boolean;
  readonly passThrough?: boolean;
  readonly optionsFirst?: boolean;
  readonly strict?: boolean;
  readonly syntax?: SyntaxName;
  readonly asDefault?: boolean;
}

/**
 * States a route in a file of its own. It joins the group that its leading literals name.
 *
 * @example
 * export default defineEndpoint("db migrate <to?>", {
 *   options: { "--dry-run": "Only show the plan" },
 *   handler: ({ to, dryRun }, { services }) => services.db.migrate(to, dryRun),
 * });
 */
export function defineEndpoint<
  Pattern extends string,
  Result,
  Spec extends string = never,
  const Defaults = object,
  const Arities = object,
>(
  pattern: Checked<Pattern, Types, Inherited<Pattern>>,
  settings: EndpointSettings<EndpointArgs<Pattern, Spec, Defaults, Arities>, Result> & {
    /** More options, by their spelling in a pattern. */
    readonly options?: CheckedOptions<Spec, Types, never, Arities> & NotedSet<Defaults, Arities>;
  },
): Endpoint {
  return { pattern, [ENDPOINT]: settings };
}
