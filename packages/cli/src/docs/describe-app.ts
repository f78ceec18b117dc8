import type { RunnableApp } from "../builders/app-types.js";
import { isOptional } from "../pattern/parse-pattern.js";
import type { Option, Parameter } from "../pattern/pattern.js";
import { type Example, optionsOf, parametersOf, type Route, type RouteKind } from "../table/route.js";
import { type InputSchema, inputSchemaOf } from "./input-schema.js";

/** What parameters and options have in common. A flag has the type `"bool"`. */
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
}

/** A positional parameter, as JSON. */
export interface ParameterDescription extends ValueDescription {
  readonly name: string;
}

/** An option, as JSON. */
export interface OptionDescription extends ValueDescription {
  /** With their dashes, the long one first. */
  readonly names: readonly string[];
  /** `false` for a flag. */
  readonly takesValue: boolean;
  readonly env?: string;
  readonly conflicts: readonly string[];
  readonly requires: readonly string[];
}

/** A route, as JSON. */
export interface RouteDescription {
  readonly pattern: string;
  readonly kind: RouteKind;
  readonly description?: string;
  readonly aliases: readonly string[];
  readonly parameters: readonly ParameterDescription[];
  /** Its own and the inherited ones. */
  readonly options: readonly OptionDescription[];
  readonly examples: readonly Example[];
  readonly inputSchema: InputSchema;
}

/** An app, as JSON. Later versions may add fields without changing `schemaVersion`. */
export interface AppDescription {
  readonly schemaVersion: 1;
  readonly name: string;
  readonly version?: string;
  readonly description?: string;
  readonly routes: readonly RouteDescription[];
}

function describeValue(value: Parameter | undefined): Pick<ValueDescription, "type" | "choices" | "default"> {
  return {
    type: value?.type ?? "bool",
    choices: value?.kind === "choice" ? value.choices : undefined,
    default: value?.default,
  };
}

function describeParameter(parameter: Parameter): ParameterDescription {
  const { name, key, catchAll, description } = parameter;
  return { name, key, ...describeValue(parameter), required: !isOptional(parameter), repeated: catchAll, description };
}

function describeOption(option: Option): OptionDescription {
  const { names, key, value, required, repeated, description, env, conflicts, requires } = option;
  return {
    names,
    key: key.replace(/^--/, ""),
    ...describeValue(value),
    takesValue: value !== undefined,
    required,
    repeated,
    description,
    env,
    conflicts,
    requires,
  };
}

export async function visibleRoutes(app: RunnableApp): Promise<Route[]> {
  return (await app.routes()).filter((route) => !route.hidden);
}

export async function describe(app: RunnableApp): Promise<AppDescription> {
  const routes = (await visibleRoutes(app)).map((route) => ({
    pattern: route.pattern,
    kind: route.kind,
    description: route.description,
    aliases: route.aliases,
    parameters: parametersOf(route).map(describeParameter),
    options: optionsOf(route)
      .filter((option) => !option.hidden)
      .map(describeOption),
    examples: route.examples,
    inputSchema: inputSchemaOf(route),
  }));
  const { name, version, description } = app;
  const whole: AppDescription = { schemaVersion: 1, name, version, description, routes };
  // The round trip drops what is undefined, and shares nothing with the route table.
  return JSON.parse(JSON.stringify(whole));
}
