// The type-level twin of `parse-parameter.ts`.

import type { InputFile, OutputFile } from "../values/file-values.js";

/** What each built-in type name gives the handler. */
interface BuiltInTypes {
  string: string;
  number: number;
  double: number;
  float: number;
  int: number;
  integer: number;
  bigint: bigint;
  long: bigint;
  decimal: string;
  bool: boolean;
  boolean: boolean;
  date: Date;
  datetime: Date;
  duration: number;
  timespan: number;
  uuid: string;
  guid: string;
  url: URL;
  uri: URL;
  path: string;
  file: string;
  dir: string;
  json: unknown;
  byte: number;
  sbyte: number;
  short: number;
  ushort: number;
  uint: number;
  ulong: bigint;
  char: string;
  ipaddress: string;
  dateonly: string;
  timeonly: string;
  datetimeoffset: Date;
  fileinfo: string;
  directoryinfo: string;
  input: InputFile;
  output: OutputFile;
}

/** A mistake in a pattern. Its text becomes the compiler's message. */
export interface Mistake<Problem extends string = string> {
  problem: Problem;
}

/** Whether a parameter must be given, may be left out, has a default, both, or takes any number of words. */
export type Presence = "required" | "optional" | "default" | "optional default" | "catch-all";

/** `Value` is what one word gives, and `List` what any number of words give. */
export interface ParsedParameter<Key extends string, Value, List, Kind extends Presence> {
  key: Key;
  value: Value;
  list: List;
  presence: Kind;
}

export type CamelCase<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name;

type Forbidden = " " | "*" | "?" | ":" | "=" | "|" | "," | ".." | "(" | ")" | "<" | ">" | "{" | "}" | "[" | "]";
export type BadName = "" | `${"-" | "."}${string}` | `${string}.` | `${string}${Forbidden}${string}`;

type Trim<Text extends string> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : Text;

type Named<Name extends string, Value, List, Kind extends Presence> = Name extends BadName
  ? Name extends `${infer Bare}?`
    ? Named<
        Bare,
        Value,
        List,
        Kind extends "required" ? "optional" : Kind extends "default" ? "optional default" : Kind
      >
    : Name extends `*${infer Bare}`
      ? Kind extends "default" | "optional default"
        ? Mistake<"a catch-all (variadic argument) cannot have a default">
        : Named<Bare, Value, List, "catch-all">
      : Name extends `...${infer Bare}` | `${infer Bare}...`
        ? Mistake<`write a catch-all (variadic argument) as <*${Bare}>`>
        : Name extends ""
          ? Mistake<"empty brackets: a parameter needs a name">
          : Mistake<`'${Name}' is not a valid parameter name`>
  : ParsedParameter<CamelCase<Name>, Value, List, Kind>;

/** With `[]` after its type, one word gives a list too. */
type Split<Found> =
  Found extends ParsedParameter<infer Key, unknown, infer List, infer Kind>
    ? ParsedParameter<Key, List, List, Kind>
    : Found;

type Typed<Name extends string, Type extends string, Kind extends Presence, Custom> = Type extends keyof Custom
  ? Named<Name, Custom[Type], Custom[Type][], Kind>
  : Type extends keyof BuiltInTypes
    ? Named<Name, BuiltInTypes[Type], BuiltInTypes[Type][], Kind>
    : Type extends "pairs"
      ? Named<Name, Record<string, string>, Record<string, string>, Kind>
      : Type extends `${infer Bare}?`
        ? Typed<`${Name}?`, Bare, Kind, Custom>
        : Type extends `(${string}`
          ? Mistake<"unbalanced brackets: the choices have no closing ')'">
          : Type extends `${infer Item}[]`
            ? Item extends `${string}${"?" | "]"}`
              ? Mistake<`'${Type}' is not a type: write a list as type[] or type[]?`>
              : Split<Typed<Name, Item, Kind, Custom>>
            : Type extends Lowercase<Type>
              ? Mistake<`unknown type '${Type}'`>
              : Typed<Name, Lowercase<Type>, Kind, Custom>;

type WithoutDefault<Text extends string, Kind extends Presence, Custom> = Text extends `${infer Name}:${infer Type}`
  ? Typed<Name, Type, Kind, Custom>
  : Named<Text, string, string[], Kind>;

type WithoutChoices<Body extends string, Custom> = Body extends `${infer Head}|${string}`
  ? WithoutChoices<Head, Custom>
  : Body extends `${infer Head}=${string}`
    ? WithoutDefault<Head, "default", Custom>
    : WithoutDefault<Body, "required", Custom>;

type AfterChoices<Name extends string, Choice, After extends string> = After extends `?${infer Rest}`
  ? AfterChoices<`${Name}?`, Choice, Rest>
  : Named<Name, Choice, Choice[], After extends `=${string}` ? "default" : "required">;

type WithChoices<
  Name extends string,
  List extends string,
  After extends string,
  Found = never,
> = List extends `${infer First}|${infer Others}`
  ? WithChoices<Name, Others, After, Found | Trim<First>>
  : "" extends Found | Trim<List>
    ? Mistake<"a choice is empty">
    : After extends `[]${infer Rest}`
      ? Split<AfterChoices<Name, Found | Trim<List>, Rest>>
      : AfterChoices<Name, Found | Trim<List>, After>;

/** Parses what stands between a parameter's brackets. */
export type ParseParameter<Body extends string, Custom> = Body extends `${infer Name}:(${infer List})${infer After}`
  ? Name extends `${string}${"|" | "="}${string}`
    ? WithoutChoices<Body, Custom>
    : WithChoices<Name, List, After>
  : WithoutChoices<Body, Custom>;

/** What a list is when `+` follows it. */
export type NonEmpty<List> = List extends (infer Item)[] ? [Item, ...Item[]] : List;

/** Splits `<body> rest` into its body and the rest. Every pattern is given a final space. */
export type Bracketed<Text> = Text extends `<${infer Body}>${infer Rest}`
  ? Body extends `${string}<${string}`
    ? Unbalanced
    : [Body, Rest]
  : Text extends `{${infer Body}}${infer Rest}`
    ? Body extends `${string}{${string}`
      ? Unbalanced
      : [Body, Rest]
    : Unbalanced;

export type Unbalanced = Mistake<"unbalanced brackets">;
export type Twice<Name> = Mistake<`'${Name & string}' is used twice`>;
export type NeedsWord = Mistake<"'+' needs a word, so it cannot go with '*', '?' or a default">;

export type BadSuffix<Key extends string, Rest> = Rest extends `*${string}` | `...${string}`
  ? Mistake<`write a catch-all (variadic argument) as <*${Key}>`>
  : Mistake<"unbalanced brackets, or no space after a parameter">;
