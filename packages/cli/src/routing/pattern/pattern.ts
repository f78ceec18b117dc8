import type { SettingsInForce } from "./option-settings.js";

/** What a value is converted to. Other spellings, such as `double`, map to these. */
export type ValueKind =
  | "string"
  | "number"
  | "int"
  | "bigint"
  | "decimal"
  | "bool"
  | "date"
  | "duration"
  | "uuid"
  | "url"
  | "path"
  | "file"
  | "dir"
  | "json"
  | "byte"
  | "sbyte"
  | "short"
  | "ushort"
  | "uint"
  | "ulong"
  | "char"
  | "ipaddress"
  | "dateonly"
  | "timeonly"
  | "pairs"
  | "input"
  | "output"
  | "choice"
  | "custom";

/** A positional parameter, or the value of an option. */
export interface Parameter {
  /** As written in the pattern. */
  readonly name: string;
  /** Its property in the handler's arguments. */
  readonly key: string;
  readonly kind: ValueKind;
  /** The type's name: the kind, or what a custom type was added as. */
  readonly type: string;
  /** Empty unless the kind is `"choice"`. */
  readonly choices: readonly string[];
  /** Whether it may be left out. An option's value with a default still has to follow the option. */
  readonly optional: boolean;
  /** Whether it takes any number of words: `<*files>` or `<files>+`. */
  readonly catchAll: boolean;
  /** Whether it is written with `+`, and so needs a word. */
  readonly atLeastOne: boolean;
  /** Whether its type ends in `[]`, so that each word is split at commas. */
  readonly commaSeparated: boolean;
  readonly default: string | undefined;
  readonly description: string | undefined;
  /** @internal What `addType` was given for a custom type. */
  readonly parser?: object | undefined;
  /** @internal The choices that help lists, if its description accounts for the others. */
  readonly listedChoices?: readonly string[];
  /** The least value, as it was stated. */
  readonly min?: number | bigint | string | undefined;
  /** The greatest value, as it was stated. */
  readonly max?: number | bigint | string | undefined;
  /** As `withArgument` has set it; `undefined` leaves it to the name. */
  readonly secret?: boolean | undefined;
}

/** What follows a flag's names in a pattern: nothing, `=true`, `=unset`, `=required`, or the `*` that counts it. */
export type FlagMode = "plain" | "true" | "unset" | "required" | "count";

/** A flag, or an option that takes a value. */
export interface Option extends SettingsInForce {
  /** With their dashes, the long ones first: `["--force", "-f"]`. */
  readonly names: readonly [string, ...string[]];
  /** Its property in the handler's arguments. */
  readonly key: string;
  /** `undefined` for a flag. */
  readonly value: Parameter | undefined;
  /** `undefined` for an option that takes a value. */
  readonly flag: FlagMode | undefined;
  /** Whether its value counts only when attached: `--backup=<mode?>`. */
  readonly attached: boolean;
  readonly required: boolean;
  readonly repeated: boolean;
  /**
   * The choice with which it asks for what `--json` does, and so is no rival of that.
   * @internal
   */
  readonly jsonValue?: string;
}

/** A literal word or a positional parameter. */
export type Segment = string | Parameter;

/** A parsed pattern. */
export interface Pattern {
  readonly segments: readonly Segment[];
  readonly options: readonly Option[];
  /** The catch-all after `--`. */
  readonly rest: Parameter | undefined;
}

/** Whether a command line may leave a segment out. */
export function isOptional(segment: Segment): boolean {
  if (typeof segment === "string" || segment.atLeastOne) return false;
  return segment.optional || segment.catchAll || segment.default !== undefined;
}

export function isCatchAll(segment: Segment | undefined): segment is Parameter & { catchAll: true } {
  return typeof segment === "object" && segment.catchAll;
}

/** Whether a pattern has a catch-all, before or after `--`. */
export function hasCatchAll({ segments, rest }: Pick<Pattern, "segments" | "rest">): boolean {
  return rest !== undefined || segments.some(isCatchAll);
}

export function isFile(value: Segment | undefined): boolean {
  return typeof value === "object" && (value.kind === "input" || value.kind === "output");
}

/** Whether a parameter or an option holds any number of words. */
export function isList(target: Parameter | Option): boolean {
  return "names" in target ? target.repeated || (target.arity?.max ?? 1) > 1 : target.catchAll;
}

/** How many words one use of an option takes from those after it. */
export function arityOf({ arity, value }: Option): { readonly min: number; readonly max: number } {
  return (
    arity ?? { min: Number(value && !value.optional && !value.catchAll) || 0, max: value?.catchAll ? Infinity : 1 }
  );
}

/** Whether an option's pairs are typed as two words each: `--arg name value`. */
export function isKeyed({ arity, value }: Option): boolean {
  return value?.kind === "pairs" && arity?.min === 2 && arity.max === 2;
}

/** The `--no-…` spelling of a flag for which it differs from leaving the flag out. */
export function negationsOf({ flag, names: [name] }: Option): string[] {
  return (flag === "true" || flag === "unset") && name.startsWith("--") ? [`--no-${name.slice(2)}`] : [];
}

export function camelCase(name: string): string {
  return name.includes("-") ? name.replace(/-+(.?)/g, (_all, next: string) => next.toUpperCase()) : name;
}
