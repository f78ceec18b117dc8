import type { RunnableApp } from "../../app/builders/app-types.js";
import type { StatedValue } from "../../routing/pattern/option-settings.js";
import { type FlagMode, isOptional, type Option, type Parameter } from "../../routing/pattern/pattern.js";
import { levelsOf, type RouteDefinition } from "../../routing/routes/definitions.js";
import {
  type Example,
  optionsOf,
  parametersOf,
  type Requirement,
  type Route,
  type RouteKind,
} from "../../routing/routes/route.js";
import { shownPattern } from "../../routing/routes/route-secrets.js";
import type { SyntaxName } from "../../routing/routes/syntax.js";
import { boundText } from "../../routing/values/range.js";
import { shownWord } from "../../routing/values/secrets.js";
import { shownDefault } from "../../routing/values/stated-default.js";
import { type InputSchema, inputSchemaOf } from "./input-schema.js";
import { outputSchemaOf } from "./output-schema.js";

/** What parameters and options have in common. A flag has the type `"bool"`, or `"int"` if it is counted. */
interface ValueDescription {
  /** Its property in the handler's arguments and in `inputSchema`. */
  readonly key: string;
  readonly type: string;
  readonly required: boolean;
  /** Whether it takes any number of values. */
  readonly repeated: boolean;
  readonly description?: string;
  readonly choices?: readonly string[];
  /** As it would be typed. */
  readonly default?: string;
  /** The least value, as it would be typed. */
  readonly min?: string;
  /** The greatest value, as it would be typed. */
  readonly max?: string;
  /** Present if it is set. */
  readonly secret?: boolean;
  /** Present if each word is split at commas. */
  readonly commaSeparated?: true;
}

/** A positional parameter, as JSON. */
export interface ParameterDescription extends ValueDescription {
  readonly name: string;
}

/** An option, as JSON. */
export interface OptionDescription extends ValueDescription {
  /** With their dashes, the long ones first. */
  readonly names: readonly string[];
  /** `false` for a flag. */
  readonly takesValue: boolean;
  readonly section?: string;
  readonly env?: string;
  readonly conflicts: readonly string[];
  readonly requires: readonly string[];
  /** Present for a flag that is not a plain one. */
  readonly flag?: Exclude<FlagMode, "plain">;
  /** Present if it takes a value only when attached. */
  readonly attached?: true;
  /** Present if it takes all words up to the next option. */
  readonly variadic?: true;
  readonly allowDashes?: true;
  /** Present if it is set. Without a limit it has no `max`. */
  readonly arity?: { readonly min: number; readonly max?: number };
  readonly acceptsBoolean?: true;
  readonly bareNumber?: true;
  readonly preset?: string;
  /** Its key in the config. */
  readonly config?: string;
  readonly placeholder?: string;
  readonly implies?: Readonly<Record<string, StatedValue>>;
  readonly deprecated?: true | string;
}

/** A route, as JSON. */
export interface RouteDescription {
  readonly pattern: string;
  readonly kind: RouteKind;
  readonly description?: string;
  readonly section?: string;
  readonly footer?: string;
  readonly aliases: readonly string[];
  readonly deprecatedAliases?: readonly string[];
  /** Present if it is deprecated: `true`, or what to use instead. */
  readonly deprecated?: true | string;
  readonly parameters: readonly ParameterDescription[];
  /** Its own and the inherited ones. */
  readonly options: readonly OptionDescription[];
  /** Present if one of several values must be given. A member is an option's name, or as in `"<id>"`. */
  readonly requirements?: readonly { readonly kind: Requirement["kind"]; readonly members: readonly string[] }[];
  readonly examples: readonly Example[];
  readonly inputSchema: InputSchema;
  /** The JSON Schema of its result, if `withOutput` has stated it. */
  readonly outputSchema?: Readonly<Record<string, unknown>>;
  /** Present if its options end at the first positional value. */
  readonly optionsFirst?: true;
  /** Present if `strict()` holds for it. */
  readonly strict?: true;
  /** Present unless it is the default one. */
  readonly syntax?: SyntaxName;
  /** Present if its last literal may be left out. */
  readonly isDefault?: true;
}

/** An app, as JSON. Later versions may add fields without changing `schemaVersion`. */
export interface AppDescription {
  readonly schemaVersion: 1;
  readonly name: string;
  readonly version?: string;
  readonly description?: string;
  readonly footer?: string;
  readonly examples?: readonly Example[];
  /** The groups that have a footer. */
  readonly groups?: readonly { readonly words: readonly string[]; readonly footer: string }[];
  readonly routes: readonly RouteDescription[];
}

function describeValue(
  value: Parameter | undefined,
  owner: Parameter | Option,
): Pick<ValueDescription, "type" | "choices" | "default" | "commaSeparated" | "min" | "max"> {
  return {
    type: value?.type ?? "bool",
    choices: value?.kind === "choice" ? value.choices : undefined,
    default: shownDefault(owner),
    min: value && boundText(value, value.min),
    max: value && boundText(value, value.max),
    commaSeparated: value?.commaSeparated || undefined,
  };
}

function describeParameter(parameter: Parameter): ParameterDescription {
  const { name, key, catchAll, description } = parameter;
  return {
    name,
    key,
    ...describeValue(parameter, parameter),
    required: !isOptional(parameter),
    repeated: catchAll,
    description,
    secret: parameter.secret,
  };
}

function describeOption(option: Option): OptionDescription {
  const { names, key, value, flag, required, repeated, description, env, conflicts, requires } = option;
  return {
    names,
    key: key.replace(/^--/, ""),
    ...describeValue(value, option),
    ...(flag === "count" ? { type: "int" } : flag === "true" ? { default: "true" } : {}),
    takesValue: value !== undefined,
    section: option.section,
    required,
    repeated,
    description,
    env,
    config: option.config,
    conflicts,
    requires,
    flag: flag === "plain" ? undefined : flag,
    attached: option.attached || undefined,
    variadic: value?.catchAll || undefined,
    allowDashes: option.allowDashes || undefined,
    arity: option.arity?.max === Infinity ? { min: option.arity.min } : option.arity,
    acceptsBoolean: option.acceptsBoolean || undefined,
    bareNumber: option.bareNumber || undefined,
    preset: option.preset && shownWord(option, option.preset),
    placeholder: option.placeholder,
    implies: option.implies,
    secret: option.secret,
    deprecated: option.deprecated === false ? undefined : option.deprecated,
  };
}

export async function visibleRoutes(app: RunnableApp): Promise<Route[]> {
  return (await app.routes()).filter((route) => !route.hidden);
}

/** The footer and the examples of the app, and the footers of the groups that the routes stand in. */
export function textsAround(routes: readonly (Route & { readonly definition?: RouteDefinition })[]): {
  footer: string | undefined;
  examples: readonly Example[] | undefined;
  groups: { words: readonly string[]; footer: string }[];
} {
  const levels = new Set(routes.flatMap(({ definition }) => (definition ? levelsOf(definition) : [])));
  const all = [...levels].flatMap((level) =>
    "words" in level && level.footer ? [{ words: level.words, footer: level.footer }] : [],
  );
  return {
    footer: all.find(({ words }) => words.length === 0)?.footer,
    examples: [...levels].find(({ parent }) => !parent)?.examples,
    groups: all.filter(({ words }) => words.length > 0),
  };
}

export async function describe(app: RunnableApp): Promise<AppDescription> {
  const visible = await visibleRoutes(app);
  const routes = visible.map((route) => ({
    pattern: shownPattern(route),
    kind: route.kind,
    description: route.description,
    section: route.section,
    footer: route.footer,
    aliases: route.aliases,
    deprecatedAliases: route.deprecatedAliases,
    deprecated: route.deprecated,
    parameters: parametersOf(route).map(describeParameter),
    options: optionsOf(route)
      .filter((option) => !option.hidden)
      .map(describeOption),
    requirements: route.requirements?.map(({ kind, members }) => ({
      kind,
      members: members.map((member) => ("names" in member ? member.names[0] : `<${member.name}>`)),
    })),
    examples: route.examples,
    inputSchema: inputSchemaOf(route),
    outputSchema: outputSchemaOf(route),
    optionsFirst: route.optionsFirst || undefined,
    strict: route.strict || undefined,
    syntax: route.syntax === "default" ? undefined : route.syntax,
    isDefault: route.isDefault || undefined,
  }));
  const { name, version, description } = app;
  const { footer, examples, groups } = textsAround(visible);
  const whole: AppDescription = {
    schemaVersion: 1,
    name,
    version,
    description,
    footer,
    examples,
    groups: groups.length > 0 ? groups : undefined,
    routes,
  };
  // The round trip drops what is undefined, and shares nothing with the route table.
  return JSON.parse(JSON.stringify(whole));
}
