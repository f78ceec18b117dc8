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
  readonly catchAll: boolean;
  readonly default: string | undefined;
  readonly description: string | undefined;
}

/** A flag, or an option that takes a value. */
export interface Option {
  /** With their dashes, the long one first: `["--force", "-f"]`. */
  readonly names: readonly [string, ...string[]];
  /** Its property in the handler's arguments. */
  readonly key: string;
  /** `undefined` for a flag. */
  readonly value: Parameter | undefined;
  readonly required: boolean;
  readonly repeated: boolean;
  readonly description: string | undefined;
  readonly env: string | undefined;
  readonly hidden: boolean;
  readonly cliOnly: boolean;
  readonly conflicts: readonly string[];
  readonly requires: readonly string[];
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

export function camelCase(name: string): string {
  return name.includes("-") ? name.replace(/-+(.?)/g, (_all, next: string) => next.toUpperCase()) : name;
}
