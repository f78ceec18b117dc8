import type { App } from "../builders/app-types.js";
import type { Inherits, View } from "../builders/builder-types.js";
import type { CompletionSource } from "../completion/candidate.js";
import type { ArgsOf, Checked, Flat } from "../pattern/pattern-types.js";
import type { Behavior } from "../run/behavior.js";
import type { Handler } from "../run/context.js";
import type { OptionSettings } from "../table/option-settings.js";
import type { RouteKind } from "../table/route.js";
import { ENDPOINT, type Endpoint } from "./endpoint.js";

/**
 * Tells endpoints the types of the app they belong to, with no import of it.
 *
 * @example
 * declare module "njia" {
 *   interface Register {
 *     app: typeof app;
 *     groups: { db: typeof dbGroup };
 *   }
 * }
 */
// biome-ignore lint/suspicious/noEmptyInterface: users merge their members into it
export interface Register {}

type Registered = Register extends { app: App<infer Options, infer Services, infer Types> }
  ? { options: Options; services: Services; types: Types }
  : { options: object; services: object; types: object };
type Services = Registered["services"];
type Types = Registered["types"];
type Groups = Register extends { groups: infer Known } ? Known : object;

type Intersection<Union> = (Union extends unknown ? (part: Union) => void : never) extends (part: infer All) => void
  ? All
  : never;

/** The options of the app, and of the registered groups that the pattern starts with. */
type Inherited<Pattern extends string> = Registered["options"] &
  Intersection<
    {
      [Words in keyof Groups & string]: `${Pattern} ` extends `${Words} ${string}`
        ? Groups[Words] extends Inherits<infer Options>
          ? Options
          : never
        : never;
    }[keyof Groups & string]
  >;

type EndpointArgs<Pattern extends string, Spec extends string> = Flat<
  ArgsOf<Pattern, Types, Inherited<Pattern>> & Intersection<Spec extends unknown ? ArgsOf<Spec, Types, object> : never>
>;

type CheckedOptions<Spec extends string> = {
  readonly [Key in Spec]: Key extends Checked<Key, Types, object>
    ? string | OptionSettings
    : Checked<Key, Types, object>;
};

/** All that the route builder can state, as one object. */
export interface EndpointSettings<Args = Record<string, unknown>, Result = unknown> {
  readonly description?: string;
  /** @default "command" */
  readonly kind?: RouteKind;
  readonly handler?: Handler<Args, Services, Result>;
  /** In place of `handler`: a module whose default export is the handler. */
  readonly lazyHandler?: () => Promise<{ default: Handler<Args, Services, Result> }>;
  /** Draws the result for people, and gives the route `--json`. State it after the handler. */
  readonly view?: View<Result>;
  readonly aliases?: readonly string[];
  readonly behaviors?: readonly Behavior<Args, Services>[];
  readonly examples?: readonly (string | { readonly line: string; readonly description?: string })[];
  readonly metadata?: Readonly<Record<string, unknown>>;
  /** Completion sources, by the key of their value. */
  readonly completions?: { readonly [Key in keyof Args]?: CompletionSource<Services> };
  readonly hidden?: boolean;
  readonly passThrough?: boolean;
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
export function defineEndpoint<Pattern extends string, Result, Spec extends string = never>(
  pattern: Checked<Pattern, Types, Inherited<Pattern>>,
  settings: EndpointSettings<EndpointArgs<Pattern, Spec>, Result> & {
    /** More options, by their spelling in a pattern. */
    readonly options?: CheckedOptions<Spec>;
  },
): Endpoint {
  return { pattern, [ENDPOINT]: settings };
}
