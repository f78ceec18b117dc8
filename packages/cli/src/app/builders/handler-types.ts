import type { Mistake } from "../../routing/pattern/parameter-types.js";
import type { Flat, OwnArgs, Parse } from "../../routing/pattern/pattern-types.js";
import type { Handler } from "../../routing/routes/context.js";
import type { App } from "./app-types.js";
import type { GroupBuilder } from "./builder-types.js";
import type { Intersection, RegisteredOptions, RegisteredServices, RegisteredTypes } from "./register.js";
import type { SetArgs } from "./settings-types.js";

/** The options, services and types of each app or group in a union. */
type Known<Around> =
  Around extends App<infer Options, infer Services, infer Types>
    ? { options: Options; services: Services; types: Types }
    : Around extends GroupBuilder<infer Options, infer Services, infer Types, unknown>
      ? { options: Options; services: Services; types: Types }
      : never;

/** The spellings of each option set in a union. */
type Specs<Around> = Around extends unknown ? keyof Around & `-${string}` : never;

type Scope<Pattern extends string, Around> = [Known<Around>] extends [never]
  ? { options: RegisteredOptions<Pattern>; services: RegisteredServices; types: RegisteredTypes }
  : {
      options: Intersection<Known<Around>["options"]>;
      services: Intersection<Known<Around>["services"]>;
      types: Intersection<Known<Around>["types"]>;
    };

/** What each option of those sets has for a setting. */
type Setting<Around, Name extends string> = {
  [Spec in Specs<Around>]: Around extends { readonly [Key in Spec]: { readonly [Part in Name]: infer Value } }
    ? Value
    : never;
};

type ArgsIn<Pattern extends string, Around, Types, Options> =
  Parse<Pattern, Types, Options> extends Mistake<infer Problem>
    ? `Route error: ${Problem}`
    : Flat<
        OwnArgs<Pattern, Types, Options> &
          SetArgs<Specs<Around>, Types, Setting<Around, "default">, Setting<Around, "arity">> &
          Options
      >;

/**
 * The arguments that a pattern gives its handler. `Around` is the type of the app or group that the route is
 * mapped on, of option sets that it uses, or a union of those. Without an app or a group, `Register` is asked.
 *
 * @example
 * function build({ dir, watch }: ArgsOf<"build <dir> --watch">): void {}
 */
export type ArgsOf<Pattern extends string, Around = never> = ArgsIn<
  Pattern,
  Around,
  Scope<Pattern, Around>["types"],
  Scope<Pattern, Around>["options"]
>;

/**
 * The handler of a route, for a file of its own. `Around` is as for `ArgsOf`, and also gives the services.
 *
 * @example
 * export default (({ dir }, { services }) => services.builder.run(dir)) satisfies HandlerOf<"build <dir>", typeof app>;
 */
export type HandlerOf<Pattern extends string, Around = never, Result = unknown> = Handler<
  ArgsOf<Pattern, Around>,
  Scope<Pattern, Around>["services"],
  Result
>;
