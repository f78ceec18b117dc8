// The type-level twin of `parse-pattern.ts`. It walks a pattern word by word, carrying:
//   Fields  a union of [key, value type], one for each argument so far
//   Used    the keys and option names so far
//   Last    what the positional parameters so far allow next

import type { ParsedOption, ParseOption, SkipSpaces } from "./option-types.js";
import type {
  BadSuffix,
  Bracketed,
  Mistake,
  NeedsWord,
  NonEmpty,
  ParsedParameter,
  ParseParameter,
  Twice,
  Unbalanced,
} from "./parameter-types.js";

type Field = [key: string, value: unknown];

export interface Parsed<Fields> {
  fields: Fields;
}

type NeedsCatchAll = Mistake<"'--' must be followed by exactly one catch-all, such as <*rest>">;
type SecondCatchAll = Mistake<"a route can have only one catch-all (variadic argument)">;
type AfterCatchAll = Mistake<"apart from required parameters, only options may follow a catch-all (variadic argument)">;
type AfterOptional = Mistake<"a required parameter or a literal (command word) cannot follow an optional parameter">;

/** For each state and each sort of segment, the next state or the mistake. "closed" is a list after an optional one. */
interface Order {
  required: { literal: "required"; required: "required"; optional: "optional"; "*": "list"; "+": "list" };
  optional: {
    literal: AfterOptional;
    required: AfterOptional;
    optional: "optional";
    "*": "closed";
    "+": AfterOptional;
  };
  list: { literal: AfterCatchAll; required: "list"; optional: AfterCatchAll; "*": SecondCatchAll; "+": SecondCatchAll };
  closed: {
    literal: AfterCatchAll;
    required: AfterOptional;
    optional: AfterCatchAll;
    "*": SecondCatchAll;
    "+": SecondCatchAll;
  };
}

type State = keyof Order;

type Walk<Text, Custom, Fields, Used, Last extends State> = Text extends `${"<" | "{"}${string}`
  ? Bracketed<Text> extends [infer Body extends string, infer Rest]
    ? Positional<ParseParameter<Body, Custom>, Rest, Custom, Fields, Used, Last>
    : Unbalanced
  : Text extends `${infer Word} ${infer Rest}`
    ? Word extends `-${string}`
      ? Word extends "--"
        ? AfterEnd<Bracketed<SkipSpaces<Rest>>, Custom, Fields, Used>
        : AddOption<ParseOption<Word, Rest, Custom>, Custom, Fields, Used, Last>
      : Word extends ""
        ? Walk<Rest, Custom, Fields, Used, Last>
        : Word extends `[${string}` | `${string}${"<" | ">" | "{" | "}"}${string}`
          ? BadLiteral<Word>
          : Last extends "required"
            ? Walk<Rest, Custom, Fields, Used, Last>
            : Order[Last]["literal"]
    : Parsed<Fields>;

type BadLiteral<Word> = Word extends `[${infer Name}...]` | `[...${infer Name}]`
  ? Mistake<`square brackets have no meaning here: write <*${Name}>`>
  : Word extends `[${infer Name}]`
    ? Mistake<`square brackets have no meaning here: write <${Name}?>`>
    : Unbalanced;

type Positional<Found, After, Custom, Fields, Used, Last extends State> =
  Found extends ParsedParameter<infer Key, infer Value, infer List, infer Kind>
    ? Key extends Used
      ? Twice<Key>
      : After extends ` ${infer Rest}`
        ? Kind extends "required"
          ? Advance<Order[Last]["required"], Rest, Custom, Fields | [Key, Value], Used | Key>
          : Kind extends "catch-all"
            ? Advance<Order[Last]["*"], Rest, Custom, Fields | [Key, List], Used | Key>
            : Advance<
                Order[Last]["optional"],
                Rest,
                Custom,
                Fields | [Key, Kind extends "optional" ? Value | undefined : Value],
                Used | Key
              >
        : After extends `+ ${infer Rest}`
          ? Kind extends "required"
            ? Advance<Order[Last]["+"], Rest, Custom, Fields | [Key, NonEmpty<List>], Used | Key>
            : NeedsWord
          : BadSuffix<Key, After>
    : Found;

type Advance<Next, Rest, Custom, Fields, Used> = Next extends State ? Walk<Rest, Custom, Fields, Used, Next> : Next;

type AfterEnd<Split, Custom, Fields, Used> = Split extends [`*${infer Body}`, infer Rest]
  ? SkipSpaces<Rest> extends ""
    ? Positional<ParseParameter<`*${Body}`, Custom>, Rest, Custom, Fields, Used, "required">
    : NeedsCatchAll
  : NeedsCatchAll;

/** An option may have the key of an inherited one, but nothing that its own pattern has used. */
type Repeated<Key, Names, Fields, Used> = (Names & Used) | (Fields extends [Key, unknown] ? Key : never);

type AddOption<Found, Custom, Fields, Used, Last extends State> =
  Found extends ParsedOption<infer Key, infer Value, infer Names, infer Rest>
    ? [(Key | Names) & Used] extends [never]
      ? Walk<Rest, Custom, Fields | [Key, Value], Used | Key | Names, Last>
      : Repeated<Key, Names, Fields, Used> extends never
        ? Walk<Rest, Custom, Fields | [Key, Value], Used | Names, Last>
        : Twice<Repeated<Key, Names, Fields, Used>>
    : Found;

type OneLine<Text> = Text extends `${infer Head}\n${infer Tail}`
  ? OneLine<`${Head} ${Tail}`>
  : Text extends `${infer Head}\t${infer Tail}`
    ? OneLine<`${Head} ${Tail}`>
    : Text;

/** A pattern that is not a literal type, such as `string` or `cmd${number}`, cannot be checked. After one, any key may be free. */
export type Parse<Text extends string, Custom, Inherited> =
  Record<never, never> extends Record<Text, never>
    ? Parsed<[string, unknown]>
    : Walk<OneLine<`${Text} `>, Custom, never, string extends keyof Inherited ? never : keyof Inherited, "required">;

/** The pattern itself when it is valid; otherwise a text that names the mistake, which it will not match. */
export type Checked<Text extends string, Custom, Inherited> =
  Parse<Text, Custom, Inherited> extends Mistake<infer Problem> ? `Route error: ${Problem}` : Text;

/** The mistake in an option that is added to a level which has the keys `Taken`, if there is one. */
export type ParseAdded<Spec extends string, Custom, Taken> =
  Parse<Spec, Custom, object> extends Parsed<[infer Key, unknown]>
    ? string extends Key | Taken
      ? unknown
      : [Key & Taken] extends [never]
        ? unknown
        : Twice<Key & Taken>
    : Parse<Spec, Custom, object>;

/** As `Checked`, for such an option. */
export type CheckedOption<Spec extends string, Custom, Taken> =
  ParseAdded<Spec, Custom, Taken> extends Mistake<infer Problem> ? `Route error: ${Problem}` : Spec;

/** Makes an intersection show as one object. */
export type Flat<Type> = { [Key in keyof Type]: Type[Key] } & {};

// biome-ignore lint/suspicious/noExplicitAny: the mistake is reported once, and not again at each use of a value
type AfterMistake = any;

export type ToObject<Result> =
  Result extends Parsed<infer Fields extends Field>
    ? { [Entry in Fields as Entry[0]]: Entry[1] }
    : Record<string, AfterMistake>;

/** The arguments that one pattern gives. Those of a builder are an intersection of these, which no depth limit holds. */
export type OwnArgs<Text extends string, Custom, Inherited> = ToObject<Parse<Text, Custom, Inherited>>;

/** The handler's arguments: those of the pattern, and the inherited ones. */
export type PatternArgs<Text extends string, Custom, Inherited> = Flat<OwnArgs<Text, Custom, Inherited> & Inherited>;

export type FieldsOf<Spec extends string, Custom> = Spec extends unknown
  ? Parse<Spec, Custom, object> extends Parsed<infer Fields>
    ? Fields
    : [string, AfterMistake]
  : never;

/** The arguments that a union of options' spellings gives. */
export type OptionArgs<Spec extends string, Custom> = ToObject<Parsed<FieldsOf<Spec, Custom>>>;
