import type { Env } from "@njia/terminal";
import type { StatedValue } from "./pattern.js";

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
  /** Keeps the value out of errors, help, docs, history and logs. @default whether its name looks like a secret's */
  readonly secret?: boolean;
  /** Warns on stderr when the option is given. A text says what to use instead. @default false */
  readonly deprecated?: boolean | string;
}

export interface OptionDefinition extends OptionSettings<unknown> {
  /** The option, spelled as in a pattern. */
  readonly spec: string;
}

export function arityIn({ arity }: OptionSettings<unknown>): { min: number; max: number } | undefined {
  if (typeof arity === "number") return { min: arity, max: arity };
  return arity && { min: arity.min ?? 1, max: arity.max ?? Infinity };
}
