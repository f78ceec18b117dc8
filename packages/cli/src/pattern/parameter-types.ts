// The type-level twin of `parse-parameter.ts`.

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
}

/** A mistake in a pattern. Its text becomes the compiler's message. */
export interface Mistake<Problem extends string = string> {
  problem: Problem;
}

/** Whether a parameter must be given, may be left out, has a default, or takes the remaining words. */
export type Presence = "required" | "optional" | "default" | "catch-all";

export interface ParsedParameter<Key extends string, Value, Kind extends Presence> {
  key: Key;
  value: Value;
  presence: Kind;
}

export type CamelCase<Name extends string> = Name extends `${infer Head}-${infer Tail}`
  ? `${Head}${Capitalize<CamelCase<Tail>>}`
  : Name;

type Forbidden = " " | "*" | "?" | ":" | "=" | "|" | "," | "." | "(" | ")" | "<" | ">" | "{" | "}" | "[" | "]";
export type BadName = "" | `-${string}` | `${string}${Forbidden}${string}`;

type Trim<Text extends string> = Text extends ` ${infer Rest}` | `${infer Rest} ` ? Trim<Rest> : Text;

type Named<Name extends string, Value, Kind extends Presence> = Name extends BadName
  ? Name extends `${infer Bare}?`
    ? Named<Bare, Value, Kind extends "required" ? "optional" : Kind>
    : Name extends `*${infer Bare}`
      ? Kind extends "default"
        ? Mistake<"a catch-all cannot have a default">
        : Named<Bare, Value, "catch-all">
      : Name extends `...${infer Bare}` | `${infer Bare}...`
        ? Mistake<`write a catch-all as <*${Bare}>`>
        : Name extends ""
          ? Mistake<"empty brackets: a parameter needs a name">
          : Mistake<`'${Name}' is not a valid parameter name`>
  : ParsedParameter<CamelCase<Name>, Value, Kind>;

type Typed<Name extends string, Type extends string, Kind extends Presence, Custom> = Type extends keyof Custom
  ? Named<Name, Custom[Type], Kind>
  : Type extends keyof BuiltInTypes
    ? Named<Name, BuiltInTypes[Type], Kind>
    : Type extends `${infer Bare}?`
      ? Typed<`${Name}?`, Bare, Kind, Custom>
      : Type extends `(${string}`
        ? Mistake<"unbalanced brackets: the choices have no closing ')'">
        : Type extends Lowercase<Type>
          ? Mistake<`unknown type '${Type}'`>
          : Typed<Name, Lowercase<Type>, Kind, Custom>;

type WithoutDefault<Text extends string, Kind extends Presence, Custom> = Text extends `${infer Name}:${infer Type}`
  ? Typed<Name, Type, Kind, Custom>
  : Named<Text, string, Kind>;

type WithoutDescription<Text extends string, Custom> = Text extends `${infer Head}=${string}`
  ? WithoutDefault<Head, "default", Custom>
  : WithoutDefault<Text, "required", Custom>;

type WithoutChoices<Body extends string, Custom> = WithoutDescription<
  Body extends `${infer Head}|${string}` ? Head : Body,
  Custom
>;

type WithChoices<
  Name extends string,
  List extends string,
  After extends string,
  Found = never,
> = List extends `${infer First}|${infer Others}`
  ? WithChoices<Name, Others, After, Found | Trim<First>>
  : "" extends Found | Trim<List>
    ? Mistake<"a choice is empty">
    : Named<
        Name,
        Found | Trim<List>,
        After extends `=${string}` | `?=${string}` ? "default" : After extends `?${string}` ? "optional" : "required"
      >;

/** Parses what stands between a parameter's brackets. */
export type ParseParameter<Body extends string, Custom> = Body extends `${infer Name}:(${infer List})${infer After}`
  ? Name extends `${string}${"|" | "="}${string}`
    ? WithoutChoices<Body, Custom>
    : WithChoices<Name, List, After>
  : WithoutChoices<Body, Custom>;
