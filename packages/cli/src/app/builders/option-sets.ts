import type { Mistake } from "../../routing/pattern/parameter-types.js";
import type { Parse } from "../../routing/pattern/pattern-types.js";
import type { OptionSettings } from "../../routing/routes/option-settings.js";

/** Options by their spelling in a pattern, each with its description or its settings. */
export type OptionSet<Spec extends string = string> = { readonly [Key in Spec]: string | OptionSettings };

/** An option set in which a wrong spelling asks for a text that names the mistake. `Excused` mistakes pass. */
export type CheckedOptions<Spec extends string, Custom, Inherited, Excused = never> = {
  readonly [Key in Spec]: Parse<Key, Custom, Inherited> extends Mistake<infer Problem>
    ? Problem extends Excused
      ? string | OptionSettings
      : `Route error: ${Problem}`
    : string | OptionSettings;
};

/**
 * States options apart from where they are used: for `withOptions`, or an endpoint's `options`.
 * Types that `addType` adds are checked there.
 *
 * @example
 * const output = defineOptions({ "--out,-o? <out:path>": "Where to write", "--color=unset": { env: "COLOR" } });
 * app.map("build").withOptions(output).withHandler(({ out, color }) => build(out, color));
 */
export function defineOptions<Spec extends string>(
  options: CheckedOptions<Spec, object, object, `unknown type ${string}`>,
): OptionSet<Spec> {
  // A set that compiles holds no text of a mistake.
  return options as OptionSet<Spec>;
}
