import type { Env } from "@njia/terminal";

/** What `preset` and `implies` give an option, in place of typed words. */
export type StatedValue = string | number | boolean | readonly (string | number)[];

export type DefaultPlace = { readonly env: Env; readonly cwd: string };

/** The settings of an option that its spelling cannot hold. */
export interface OptionSettings<Value = never> {
  readonly description?: string;
  /** The title that help lists it under. */
  readonly section?: string;
  /** A variable to fall back on, ahead of the default. It satisfies a required option. */
  readonly env?: string;
  /**
   * A key of the config plugin, such as `"db.port"`, to fall back on after `env`. A value that is typed becomes the
   * key's value too. It satisfies a required option.
   */
  readonly config?: string;
  /**
   * The value when nothing else gives one, as the handler gets it, or a function that is called only then. It makes
   * the option optional.
   */
  readonly default?: Value | ((place: DefaultPlace) => Value | PromiseLike<Value>);
  /** Leaves the option out of help and completion. @default false */
  readonly hidden?: boolean;
  /** Leaves the option out of the route's `inputSchema`, so that MCP clients cannot set it. @default false */
  readonly cliOnly?: boolean;
  /** Options that cannot be given with this one, such as `["--quiet"]`. */
  readonly conflicts?: readonly string[];
  /** Options that must be given with this one. */
  readonly requires?: readonly string[];
  /** Values that other options get when this one is given, such as `{ "--color": false }`. A typed value wins. */
  readonly implies?: Readonly<Record<string, StatedValue>>;
  /** The value when the option is given without one, as `--host <host?>` may be. */
  readonly preset?: string | number | boolean;
  /** What help calls the value, in place of its name. */
  readonly placeholder?: string;
  /** Takes the next word as the value whatever it looks like, even `--help` or `--`. @default false */
  readonly allowDashes?: boolean;
  /**
   * How many words each use takes, as in `--at 1 -2.5`. More than one makes the value a list. With the type `pairs` and
   * 2, they are the key and the value. Without `max` there is no limit, and without `min` one is needed.
   */
  readonly arity?: number | { readonly min?: number; readonly max?: number };
  /** Lets a flag take a next word that is exactly `true` or `false`, as in `tsc --noEmit false`. @default false */
  readonly acceptsBoolean?: boolean;
  /** Makes `-5` mean this option with the value 5, as in `head -5`. @default false */
  readonly bareNumber?: boolean;
  /** The least value, inclusive, for a numeric type or a duration. A duration is given in milliseconds, or as in `"2s"`. */
  readonly min?: number | bigint | string;
  /** The greatest value, inclusive. */
  readonly max?: number | bigint | string;
  /** Keeps the value out of errors, help, docs, history and logs. @default whether its name looks like a secret's */
  readonly secret?: boolean;
  /** Warns on stderr when the option is given. A text says what to use instead. @default false */
  readonly deprecated?: boolean | string;
}

/** The settings of a positional argument. */
export type ArgumentSettings = Pick<OptionSettings, "description" | "min" | "max" | "secret">;

export interface OptionDefinition extends OptionSettings<unknown> {
  /** The option, spelled as in a pattern. */
  readonly spec: string;
}

/** The settings as an option holds them. */
export interface SettingsInForce extends Omit<OptionSettings, "default" | "preset" | "arity"> {
  readonly hidden: boolean;
  readonly cliOnly: boolean;
  readonly conflicts: readonly string[];
  readonly requires: readonly string[];
  readonly allowDashes: boolean;
  /** `true`, or what to use instead. */
  readonly deprecated: boolean | string;
  /** As it would be typed. */
  readonly preset: string | undefined;
  /** The setting `default`: a value, or a function that gives one. A default in the pattern is `value.default`. */
  readonly default?: unknown;
  /** How many words each use takes, if that is set. `max` may be `Infinity`. */
  readonly arity?: { readonly min: number; readonly max: number } | undefined;
}

type Stated = OptionSettings<unknown>;

interface Setting<Name extends keyof Stated> {
  /** What holds where it is not stated. */
  readonly unstated?: SettingsInForce[Name];
  /** Turns what is stated into what an option holds, where the two differ. */
  read?(stated: NonNullable<Stated[Name]>): SettingsInForce[Name];
  /**
   * A command that declares an option again inherits each setting that it does not state. This one it inherits only
   * if its own option is not required and has no default of either kind.
   */
  readonly isFallback?: true;
}

/** Every setting. A new one needs its line in `OptionSettings` and here, and nothing else to reach the route's data. */
const SETTINGS: { readonly [Name in keyof Required<Stated>]: Setting<Name> } = {
  description: {},
  section: {},
  env: {},
  config: {},
  default: { isFallback: true },
  hidden: { unstated: false },
  cliOnly: { unstated: false },
  conflicts: { unstated: [] },
  requires: { unstated: [] },
  implies: {},
  preset: { read: String },
  placeholder: { read: (text) => text.replace(/^<(.*)>$/s, "$1") },
  allowDashes: { unstated: false },
  arity: {
    read: (arity) =>
      typeof arity === "number" ? { min: arity, max: arity } : { min: arity.min ?? 1, max: arity.max ?? Infinity },
  },
  acceptsBoolean: {},
  bareNumber: {},
  min: {},
  max: {},
  secret: {},
  deprecated: { unstated: false },
};

/** An object with a value for each setting. The table's type vouches for what each line gives. */
function fromTable<Result>(valueFor: (name: keyof Stated, setting: Setting<keyof Stated>) => unknown): Result {
  const names = Object.keys(SETTINGS) as (keyof Stated)[];
  return Object.fromEntries(names.map((name) => [name, valueFor(name, SETTINGS[name])])) as Result;
}

export function settingsInForce(stated: Stated): SettingsInForce {
  return fromTable((name, { unstated, read }) => {
    const value = stated[name];
    return value === undefined || value === null ? (unstated ?? value) : read ? read(value) : value;
  });
}

export const NO_SETTINGS: SettingsInForce = settingsInForce({});

/** What an option that is declared again states, with what it inherits. */
export function inheritSettings(inner: Stated, outer: Stated, needsFallback: boolean): Stated {
  return fromTable((name, { isFallback }) =>
    isFallback && !needsFallback ? inner[name] : (inner[name] ?? outer[name]),
  );
}
