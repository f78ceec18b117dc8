// The type-level twin of `parse-option.ts`.

import type {
  BadName,
  BadSuffix,
  Bracketed,
  CamelCase,
  Mistake,
  NeedsWord,
  NonEmpty,
  ParsedParameter,
  ParseParameter,
  Twice,
  Unbalanced,
} from "./parameter-types.js";

/** An option's field, all its names with their dashes, and the pattern's text after it. */
export type ParsedOption<Key, Value, Names, Rest> = [Key, Value, Names, Rest];

/** What each mark after a flag's names gives the handler. */
interface FlagValues {
  "=true": boolean;
  "=unset": boolean | undefined;
  "=required": true;
  "*": number;
}

type BadOption<Word> = Mistake<`'${Word & string}' is not a valid option`>;

export type SkipSpaces<Text> = Text extends ` ${infer Rest}` ? SkipSpaces<Rest> : Text;

/** A description runs up to the next word that starts an option or a parameter. */
type SkipDescription<Text> = Text extends `${"-" | "<" | "{"}${string}`
  ? Text
  : Text extends `${string} ${infer Rest}`
    ? SkipDescription<Rest>
    : Text;

/**
 * Gives [the name that the key comes from, all names with their dashes]. `List` ends in a comma.
 * `Long` and `Short` are the first name of each sort, or "" while there is none.
 */
type ParseNames<List, Word, Long = "", Short = "", All = never> = List extends `${infer Name},${infer Others}`
  ? Name extends `-${infer Bare}`
    ? Name extends All
      ? Twice<Name>
      : Name extends `--${infer Bare}`
        ? Bare extends BadName
          ? Unusual<Name, Others, Word, Long, Short, All>
          : ParseNames<Others, Word, Long extends "" ? Bare : Long, Short, All | Name>
        : Bare extends BadName
          ? Unusual<Name, Others, Word, Long, Short, All>
          : ParseNames<Others, Word, Long, Short extends "" ? Bare : Short, All | Name>
    : BadOption<Word>
  : [Long extends "" ? Short : Long, All];

/** Whether all the parts between a name's colons are names. */
type HasSoundParts<Bare> = Bare extends `${infer Head}:${infer Tail}`
  ? Head extends BadName
    ? false
    : HasSoundParts<Tail>
  : Bare extends BadName
    ? false
    : true;

/** A name with a `?`, which is tried again without it, or with colons. */
type Unusual<Name, Others extends string, Word, Long, Short, All> = Name extends `${infer Bare}?`
  ? ParseNames<`${Bare},${Others}`, Word, Long, Short, All>
  : Name extends `--${infer Bare}`
    ? HasSoundParts<Bare> extends true
      ? ParseNames<Others, Word, Long extends "" ? Bare : Long, Short, All | Name>
      : BadOption<Word>
    : Name extends `-${infer Bare}`
      ? HasSoundParts<Bare> extends true
        ? ParseNames<Others, Word, Long, Short extends "" ? Bare : Short, All | Name>
        : BadOption<Word>
      : never;

type Absent<Kind, List> = Kind extends "optional"
  ? undefined
  : Kind extends "required"
    ? List extends `${string}?${string}`
      ? undefined
      : never
    : never;

type WithValue<Found, List, Names, After> =
  Found extends ParsedParameter<infer Key, infer Value, infer Values, infer Kind>
    ? After extends ` ${infer Rest}`
      ? ParsedOption<Key, Kind extends "catch-all" ? Values : Value | Absent<Kind, List>, Names, Rest>
      : After extends `* ${infer Rest}`
        ? Kind extends "catch-all"
          ? Mistake<`write either <*${Key}> or <${Key}>*`>
          : ParsedOption<Key, Values, Names, Rest>
        : After extends `+ ${infer Rest}`
          ? [Kind, Absent<Kind, List>] extends ["required", never]
            ? ParsedOption<Key, NonEmpty<Values>, Names, Rest>
            : NeedsWord
          : BadSuffix<Key, After>
    : Found;

/** An option whose word is its names alone: a plain flag, unless a value follows. */
type Unadorned<List extends string, Rest, Custom> =
  ParseNames<`${List},`, List> extends [infer Name extends string, infer Names]
    ? Rest extends `${"<" | "{"}${string}`
      ? Bracketed<Rest> extends [infer Body extends string, infer After]
        ? WithValue<ParseParameter<Body, Custom>, List, Names, After>
        : Unbalanced
      : ParsedOption<CamelCase<Name>, boolean, Names, Rest>
    : [List, Rest] extends [`${infer First},`, `-${infer Second} ${string}`]
      ? Mistake<`write an option's names without a space: ${First extends `--${string}` ? `${First},-${Second}` : `-${Second},${First}`}`>
      : ParseNames<`${List},`, List>;

type MarkedFlag<List extends string, Mark extends string, Rest, Custom> = Mark extends keyof FlagValues
  ? Rest extends `${"<" | "{"}${string}`
    ? Mistake<`the flag '${List}${Mark}' takes no value: put the parameter before it`>
    : Unadorned<List, Rest, Custom> extends ParsedOption<infer Key, unknown, infer Names, unknown>
      ? ParsedOption<Key, FlagValues[Mark], Names, Rest>
      : Unadorned<List, Rest, Custom>
  : Mistake<`'${List}${Mark}' is not a valid option: a flag may end in =true, =unset, =required or *`>;

type Attached<List extends string, Rest, Custom> =
  Bracketed<Rest> extends [infer Body extends string, unknown]
    ? ParseParameter<Body, Custom> extends {
        key: infer Key extends string;
        presence: "required" | "default" | "catch-all";
      }
      ? Mistake<`'${List}=' is not a valid option: write ${List} <${Key}>, or ${List}=<${Key}?>`>
      : Unadorned<List, Rest, Custom>
    : Unbalanced;

type Undescribed<Word extends string, Rest, Custom> = Word extends `${infer List}=${infer Mode}`
  ? MarkedFlag<List, `=${Mode}`, Rest, Custom>
  : Word extends `${infer List}*`
    ? MarkedFlag<List, "*", Rest, Custom>
    : Unadorned<Word, Rest, Custom>;

type Unattached<Word extends string, Rest, Custom> = Word extends `${infer Head}|${string}`
  ? Undescribed<Head, SkipDescription<Rest>, Custom>
  : Undescribed<Word, SkipSpaces<Rest>, Custom>;

/** Parses the option that starts with `Word`, with any value in the `Rest` of the pattern. */
export type ParseOption<
  Word extends string,
  Rest extends string,
  Custom,
> = Word extends `${string}${"=" | "*" | "|"}${string}`
  ? Word extends `${infer List}=${infer Value extends `${"<" | "{"}${string}`}`
    ? List extends `${string}|${string}`
      ? Unattached<Word, Rest, Custom>
      : Attached<List, `${Value} ${Rest}`, Custom>
    : Unattached<Word, Rest, Custom>
  : Unadorned<Word, SkipSpaces<Rest>, Custom>;
