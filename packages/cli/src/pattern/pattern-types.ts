// The type-level twin of `parse-pattern.ts`. It walks a pattern word by word, carrying:
//   Fields  a union of [key, value type], one for each argument so far
//   Used    the keys and option names so far
//   Last    how the last positional parameter had to be given

import type { BadName, CamelCase, Mistake, ParsedParameter, ParseParameter, Presence } from "./parameter-types.js";

type Field = [key: string, value: unknown];

interface Parsed<Fields> {
  fields: Fields;
}

type Unbalanced = Mistake<"unbalanced brackets">;
type NeedsCatchAll = Mistake<"'--' must be followed by exactly one catch-all, such as <*rest>">;
type SecondCatchAll = Mistake<"a route can have only one catch-all">;
type Twice<Name> = Mistake<`'${Name & string}' is used twice`>;
type OutOfOrder<Last> = Last extends "catch-all"
  ? Mistake<"only options may follow a catch-all">
  : Mistake<"a required parameter or a literal cannot follow an optional parameter">;

/** Splits `<body> rest` into its body and the rest. Every pattern is given a final space. */
type Bracketed<Text> = Text extends `<${infer Body}>${infer Rest}`
  ? Body extends `${string}<${string}`
    ? Unbalanced
    : [Body, Rest]
  : Text extends `{${infer Body}}${infer Rest}`
    ? Body extends `${string}{${string}`
      ? Unbalanced
      : [Body, Rest]
    : Unbalanced;

type Walk<Text, Custom, Fields, Used, Last> = Text extends `${"<" | "{"}${string}`
  ? Bracketed<Text> extends [infer Body extends string, infer Rest]
    ? Positional<ParseParameter<Body, Custom>, Rest, Custom, Fields, Used, Last>
    : Unbalanced
  : Text extends `${infer Word} ${infer Rest}`
    ? Word extends `-${string}`
      ? Dashed<Word, Rest, Custom, Fields, Used, Last>
      : Word extends ""
        ? Walk<Rest, Custom, Fields, Used, Last>
        : Word extends `[${string}` | `${string}${"<" | ">" | "{" | "}"}${string}`
          ? BadLiteral<Word>
          : Last extends "required"
            ? Walk<Rest, Custom, Fields, Used, Last>
            : OutOfOrder<Last>
    : Parsed<Fields>;

type BadLiteral<Word> = Word extends `[${infer Name}...]` | `[...${infer Name}]`
  ? Mistake<`square brackets have no meaning here: write <*${Name}>`>
  : Word extends `[${infer Name}]`
    ? Mistake<`square brackets have no meaning here: write <${Name}?>`>
    : Unbalanced;

type BadSuffix<Key extends string, Rest> = Rest extends `*${string}` | `...${string}`
  ? Mistake<`write a catch-all as <*${Key}>`>
  : Mistake<"unbalanced brackets, or no space after a parameter">;

type ValueOf<Value, Kind> = Kind extends "catch-all" ? Value[] : Kind extends "optional" ? Value | undefined : Value;

type Positional<Found, Rest, Custom, Fields, Used, Last> =
  Found extends ParsedParameter<infer Key, infer Value, infer Kind>
    ? Rest extends ` ${infer Next}`
      ? Key extends Used
        ? Twice<Key>
        : Last extends "required"
          ? Walk<Next, Custom, Fields | [Key, ValueOf<Value, Kind>], Used | Key, Kind>
          : Last extends "catch-all"
            ? Kind extends "catch-all"
              ? SecondCatchAll
              : OutOfOrder<Last>
            : Kind extends "required"
              ? OutOfOrder<Last>
              : Walk<Next, Custom, Fields | [Key, ValueOf<Value, Kind>], Used | Key, Kind>
      : BadSuffix<Key, Rest>
    : Found;

type SkipSpaces<Text> = Text extends ` ${infer Rest}` ? SkipSpaces<Rest> : Text;

/** A description runs up to the next word that starts an option or a parameter. */
type SkipDescription<Text> = Text extends `${"-" | "<" | "{"}${string}`
  ? Text
  : Text extends `${string} ${infer Rest}`
    ? SkipDescription<Rest>
    : Text;

type Dashed<Word, Rest, Custom, Fields, Used, Last> = Word extends "--"
  ? AfterEnd<Bracketed<SkipSpaces<Rest>>, Custom, Fields, Used, Last>
  : Word extends `${infer Names}|${string}`
    ? WithNames<ParseNames<Names>, Names, SkipDescription<Rest>, Custom, Fields, Used, Last>
    : WithNames<ParseNames<Word>, Word, SkipSpaces<Rest>, Custom, Fields, Used, Last>;

type AfterEnd<Split, Custom, Fields, Used, Last> = Split extends [`*${infer Body}`, infer Rest]
  ? SkipSpaces<Rest> extends ""
    ? Last extends "catch-all"
      ? SecondCatchAll
      : Positional<ParseParameter<`*${Body}`, Custom>, Rest, Custom, Fields, Used, "required">
    : NeedsCatchAll
  : NeedsCatchAll;

type Unmarked<Name> = Name extends `${infer Bare}?` ? Bare : Name;
type BadOption<Word> = Mistake<`'${Word & string}' is not a valid option`>;

type OneName<Name, Word> = Name extends `--${infer Long}`
  ? Long extends BadName
    ? BadOption<Word>
    : [Long, Name]
  : Name extends `-${infer Short}`
    ? Short extends BadName
      ? BadOption<Word>
      : [Short, Name]
    : BadOption<Word>;

type TwoNames<Long, Short, Word> = [Long, Short] extends [`--${infer Name}`, `-${infer Letters}`]
  ? Name extends BadName
    ? BadOption<Word>
    : Letters extends BadName
      ? BadOption<Word>
      : [Name, Long | Short]
  : BadOption<Word>;

/** Gives [the name that the key comes from, all names with their dashes]. */
type ParseNames<Word> = Word extends `${infer First},${infer Second}`
  ? First extends `--${string}`
    ? TwoNames<Unmarked<First>, Unmarked<Second>, Word>
    : TwoNames<Unmarked<Second>, Unmarked<First>, Word>
  : OneName<Unmarked<Word>, Word>;

type WithNames<Names, Word, Rest, Custom, Fields, Used, Last> = Names extends [infer Name extends string, infer All]
  ? [All & Used] extends [never]
    ? Rest extends `${"<" | "{"}${string}`
      ? Bracketed<Rest> extends [infer Body extends string, infer After]
        ? OptionValue<ParseParameter<Body, Custom>, Word, After, Custom, Fields, Used | All, Last>
        : Unbalanced
      : Add<CamelCase<Name>, boolean, Rest, Custom, Fields, Used | All, Last>
    : Twice<All & Used>
  : Names;

type OptionValue<Found, Word, Rest, Custom, Fields, Used, Last> =
  Found extends ParsedParameter<infer Key, infer Value, infer Kind>
    ? Kind extends "catch-all"
      ? Mistake<`an option's value cannot be a catch-all: write <${Key}>* to repeat the option`>
      : Rest extends ` ${infer Next}`
        ? Add<Key, Value | Absent<Kind, Word>, Next, Custom, Fields, Used, Last>
        : Rest extends `* ${infer Next}`
          ? Add<Key, Value[], Next, Custom, Fields, Used, Last>
          : BadSuffix<Key, Rest>
    : Found;

type Absent<Kind extends Presence, Word> = Kind extends "default"
  ? never
  : Kind extends "optional"
    ? undefined
    : Word extends `${string}?${string}`
      ? undefined
      : never;

type Add<Key, Value, Rest, Custom, Fields, Used, Last> = Key extends Used
  ? Twice<Key>
  : Walk<Rest, Custom, Fields | [Key, Value], Used | Key, Last>;

type OneLine<Text> = Text extends `${infer Head}\n${infer Tail}`
  ? OneLine<`${Head} ${Tail}`>
  : Text extends `${infer Head}\t${infer Tail}`
    ? OneLine<`${Head} ${Tail}`>
    : Text;

/** A pattern that is not a literal type, such as `string` or `cmd${number}`, cannot be checked. */
type Parse<Text extends string, Custom, Inherited> =
  Record<never, never> extends Record<Text, never>
    ? Parsed<[string, unknown]>
    : Walk<OneLine<`${Text} `>, Custom, never, keyof Inherited, "required">;

/** The pattern itself when it is valid; otherwise a text that names the mistake, which it will not match. */
export type Checked<Text extends string, Custom, Inherited> =
  Parse<Text, Custom, Inherited> extends Mistake<infer Problem> ? `Route error: ${Problem}` : Text;

/** Makes an intersection show as one object. */
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

type ToObject<Result> =
  Result extends Parsed<infer Fields extends Field>
    ? { [Entry in Fields as Entry[0]]: Entry[1] }
    : Record<string, unknown>;

/** The handler's arguments: those of the pattern, and the inherited ones. */
export type ArgsOf<Text extends string, Custom, Inherited> = Flat<ToObject<Parse<Text, Custom, Inherited>> & Inherited>;
