import type { OptionSettings } from "../../routing/pattern/option-settings.js";
import type { Mistake } from "../../routing/pattern/parameter-types.js";
import type { ParseAdded } from "../../routing/pattern/pattern-types.js";
import type { At, NotedSet, SettingsOf } from "./settings-types.js";

/** Options by their spelling in a pattern, each with its description or its settings. */
export type OptionSet<Spec extends string = string, Defaults = object, Arities = object> = {
  readonly [Key in Spec]: [Kept<"default", At<Defaults, Key>> | Kept<"arity", At<Arities, Key>>] extends [never]
    ? string | OptionSettings
    : Omit<OptionSettings, "default" | "arity"> &
        OrNothing<Kept<"default", At<Defaults, Key>>> &
        OrNothing<Kept<"arity", At<Arities, Key>>>;
};

/** A setting that the value's type depends on, if it is there. */
type Kept<Name extends string, Value> = [Value] extends [never]
  ? never
  : undefined extends Value
    ? never
    : { readonly [Key in Name]: Value };
type OrNothing<Part> = [Part] extends [never] ? unknown : Part;

/** An option set in which a wrong spelling asks for a text that names the mistake. `Excused` mistakes pass. */
export type CheckedOptions<Spec extends string, Custom, Taken, Arities, Excused = never> = {
  readonly [Key in Spec]: ParseAdded<Key, Custom, Taken> extends Mistake<infer Problem>
    ? Problem extends Excused
      ? string | OptionSettings<unknown>
      : `Route error: ${Problem}`
    : string | SettingsOf<Key, Custom, At<Arities, Key>>;
};

/**
 * States options apart from where they are used: for `withOptions`, or an endpoint's `options`.
 * Types that `addType` adds are checked there.
 *
 * @example
 * const output = defineOptions({ "--out,-o? <out:path>": "Where to write", "--color=unset": { env: "COLOR" } });
 * app.map("build").withOptions(output).withHandler(({ out, color }) => build(out, color));
 */
export function defineOptions<Spec extends string, const Defaults = object, const Arities = object>(
  options: CheckedOptions<Spec, object, never, Arities, `unknown type ${string}`> & NotedSet<Defaults, Arities>,
): OptionSet<Spec, Defaults, Arities> {
  // A set that compiles holds no text of a mistake.
  return options as unknown as OptionSet<Spec, Defaults, Arities>;
}
