// What the settings `default` and `arity` do to the type of an option's value.

import type { DefaultPlace, OptionSettings } from "../../routing/pattern/option-settings.js";
import type { FieldsOf, OptionArgs, Parsed, ToObject } from "../../routing/pattern/pattern-types.js";

/** Settings that are only known to be settings have an arity that may be `undefined`, and change nothing. */
type IsSeveral<Arity> = [Arity] extends [never]
  ? false
  : undefined extends Arity
    ? false
    : Arity extends 1 | { readonly max: 1 }
      ? false
      : true;

/** An option that takes several words gives a list, if it does not already. */
type Listed<Value> = unknown extends Value
  ? unknown[]
  : [NonNullable<Value>] extends [readonly unknown[] | Record<string, string>]
    ? Value
    : NonNullable<Value>[] | Extract<Value, undefined>;

type Counted<Value, Arity> = IsSeveral<Arity> extends true ? Listed<Value> : Value;

type Settled<Value, Default, Arity> = [Default] extends [never]
  ? Counted<Value, Arity>
  : undefined extends Default
    ? Counted<Value, Arity>
    : Exclude<Counted<Value, Arity>, undefined>;

/** The arguments of one option, under its settings. */
export type SettledArgs<Args, Default, Arity> = [Default | Arity] extends [never]
  ? Args
  : { [Key in keyof Args]: Settled<Args[Key], Default, Arity> };

type Stated<Value> = Value extends readonly (infer Item)[] ? readonly Item[] : Value;

/** The settings for the option of a spec, whose default must have its value's type. */
export type SettingsOf<Spec extends string, Custom, Arity> = OptionSettings<
  NoInfer<Stated<Exclude<Counted<OptionArgs<Spec, Custom>[keyof OptionArgs<Spec, Custom>], Arity>, undefined>>>
>;

/** Any default at all. Naming literals here keeps the compiler from widening the result of `() => "prod"`. */
type AnyDefault = NonNullable<unknown> | ((place: DefaultPlace) => "" | 0);

/** Lets the compiler see which settings are there. It refuses nothing, so a misspelt setting is still an error. */
export type Noted<Default, Arity> = object | { readonly default: Default | AnyDefault } | { readonly arity: Arity };

/** The same for each option of a set. */
export type NotedSet<Defaults, Arities> = {
  readonly [Spec in keyof Defaults]: string | object | { readonly default: Defaults[Spec] | AnyDefault };
} & {
  readonly [Spec in keyof Arities]: string | object | { readonly arity: Arities[Spec] };
};

export type At<Notes, Spec> = Spec extends keyof Notes ? Notes[Spec] : never;

type SettledFields<Spec extends string, Custom, Defaults, Arities> = Spec extends unknown
  ? FieldsOf<Spec, Custom> extends [infer Key, infer Value]
    ? [Key, Settled<Value, At<Defaults, Spec>, At<Arities, Spec>>]
    : never
  : never;

/** The arguments of a set of options, under their settings. */
export type SetArgs<Spec extends string, Custom, Defaults, Arities> = ToObject<
  Parsed<SettledFields<Spec, Custom, Defaults, Arities>>
>;
