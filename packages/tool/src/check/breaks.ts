import { CliError, type InputFile, type Option, type Parameter } from "@njia/cli";
import {
  type AppDefinition,
  type AppDescription,
  arityOf,
  type CompiledRoute,
  isBelow,
  isOptional,
  type OptionDescription,
  type ParameterDescription,
  parametersOf,
  type RouteDescription,
  shownDefault,
  tokenize,
} from "@njia/cli/internal";
import type { Finding } from "./report.js";

type Change = Omit<Finding, "route">;

/** The types that take all that another takes. */
const WIDER: Readonly<Record<string, readonly string[]>> = {
  int: ["number", "bigint", "decimal"],
  file: ["path", "input"],
  dir: ["path"],
};

export async function readDescription(file: InputFile): Promise<AppDescription> {
  const text = await file.text();
  try {
    const description: AppDescription = JSON.parse(text);
    const isRoute = ({ pattern, parameters, options, aliases }: RouteDescription): boolean =>
      tokenize(pattern) && [parameters, aliases, ...options.map(({ names }) => names)].every(Array.isArray);
    if (description.schemaVersion === 1 && description.routes.every(isRoute)) return description;
    throw new Error("it lacks schemaVersion 1, or a route is incomplete");
  } catch (error) {
    const cause = error instanceof TypeError ? "its routes are missing or incomplete" : error;
    const hint = "Save the output of the earlier version's --capabilities.";
    throw new CliError(`${file.path} does not describe an app`, { code: "invalid_input", cause, hint });
  }
}

function broken(code: string, message: string, fix: string): Change {
  return { severity: "error", code, message, fix };
}

function valueChanges(
  name: string,
  before: ParameterDescription | OptionDescription,
  now: Parameter,
  fallback: string | undefined,
): Change[] {
  const changes: Change[] = [];
  const lost = now.kind === "choice" ? before.choices?.filter((choice) => !now.choices.includes(choice)) : undefined;
  const isSame = now.type === before.type || now.kind === before.type || now.kind === "string" || lost !== undefined;
  if (lost?.length)
    changes.push(broken("removed_choice", `${name} no longer takes ${lost.join(", ")}`, "Keep taking them."));
  if ((!isSame && !WIDER[before.type]?.includes(now.kind)) || (before.commaSeparated && !now.commaSeparated))
    changes.push(
      broken(
        "changed_type",
        `${name} was of type ${before.type}, and is now ${now.type}`,
        "Keep taking the earlier values.",
      ),
    );
  const isNarrower = (one: Parameter["min"], other: Parameter["min"]): boolean =>
    one === undefined || other === undefined || now.type !== before.type || isBelow(now, one, other);
  if (
    (now.min !== undefined && isNarrower(before.min, now.min)) ||
    (now.max !== undefined && isNarrower(now.max, before.max))
  )
    changes.push(broken("narrowed_range", `${name} now has a narrower range`, "Keep taking the earlier values."));
  if (before.default !== undefined && before.default !== fallback) {
    const message = `the default of ${name} was '${before.default}', and is now ${fallback === undefined ? "gone" : `'${fallback}'`}`;
    changes.push({ severity: "warning", code: "changed_default", message, fix: "Keep it, or tell your users." });
  }
  return changes;
}

function parameterChanges({ parameters }: RouteDescription, route: CompiledRoute): Change[] {
  const current = parametersOf(route);
  const kept = parameters.flatMap((before, at) => {
    const now = current[at] ?? current.findLast((parameter) => parameter.catchAll);
    const name = `<${before.name}>`;
    if (!now) return broken("removed_parameter", `${name} is no longer taken`, "Keep it, as an optional parameter.");
    if (before.repeated && !now.catchAll)
      return broken("changed_type", `${name} now takes one value alone`, "Keep it a list.");
    return valueChanges(name, before, now, shownDefault(now));
  });
  const required = current.filter((now, at) => !isOptional(now) && !parameters[at]?.required);
  return [
    ...kept,
    ...required.map(({ name }) =>
      broken("newly_required", `<${name}> is newly required`, "Make it optional, or give it a default."),
    ),
  ];
}

function takesOtherCount({ arity, variadic }: OptionDescription, now: Option): boolean {
  if (!arity && !now.arity) return false;
  const { min, max = Infinity } = arity ?? (variadic ? { min: 0 } : { min: 1, max: 1 });
  return arityOf(now).min > min || arityOf(now).max !== max;
}

function optionChanges({ options }: RouteDescription, route: CompiledRoute): Change[] {
  const kept = options.flatMap((before) => {
    const [name = ""] = before.names;
    const lost = before.names.filter((known) => !route.byName.has(known));
    const now = route.byName.get(name);
    if (!now || lost.length > 0)
      return broken("removed_option", `${lost.join(", ")} was removed`, "Keep it, with the setting deprecated.");
    if (before.takesValue ? !now.value : now.value && !now.attached)
      return broken(
        "changed_type",
        `${name} ${before.takesValue ? "no longer takes a" : "now takes a"} value`,
        "Add a new option instead.",
      );
    return [
      ...(before.env && before.env !== now.env
        ? [broken("removed_variable", `${name} no longer reads ${before.env}`, "Keep reading it.")]
        : []),
      ...(before.repeated && !now.repeated
        ? [broken("changed_type", `${name} can no longer be repeated`, "Keep it a list.")]
        : []),
      ...(["bareNumber", "acceptsBoolean"] as const)
        .filter((setting) => before[setting] && !now[setting])
        .map((setting) => broken("changed_type", `${name} has lost the setting ${setting}`, "Keep it.")),
      ...(takesOtherCount(before, now)
        ? [broken("changed_type", `${name} now takes another number of words`, "Add a new option instead.")]
        : []),
      ...(now.value && before.takesValue ? valueChanges(name, before, now.value, shownDefault(now)) : []),
    ];
  });
  const required = route.allOptions.filter(
    (now) =>
      now.required &&
      !options.some((before) => before.required && before.names.some((name) => now.names.includes(name))),
  );
  return [
    ...kept,
    ...required.map(({ names }) =>
      broken("newly_required", `${names[0]} is newly required`, "Make it optional, or give it a default."),
    ),
  ];
}

/** A rule breaks users unless the earlier version already demanded one of its members, and allowed no two where it allows none. */
function requirementChanges(
  { requirements = [], parameters, options }: RouteDescription,
  route: CompiledRoute,
): Change[] {
  const earlierName = (member: Parameter | Option): string | undefined => {
    if ("names" in member)
      return options.find(({ names }) => names.some((name) => member.names.includes(name)))?.names[0];
    const before = parameters[parametersOf(route).indexOf(member)];
    return before && `<${before.name}>`;
  };
  const required = [
    ...parameters.flatMap(({ name, required }) => (required ? `<${name}>` : [])),
    ...options.flatMap(({ names, required }) => (required ? names : [])),
  ];
  const wereRivals = (one: string, other: string): boolean =>
    requirements.some(
      ({ kind, members }) => kind === "exactlyOne" && members.includes(one) && members.includes(other),
    ) ||
    options.some(({ names, conflicts }) =>
      [
        [one, other],
        [other, one],
      ].some(([own, rival]) => names[0] === own && conflicts.some((name) => [name, `--${name}`].includes(`${rival}`))),
    );
  return (route.requirements ?? []).flatMap(({ kind, members }) => {
    const known = members.flatMap((member) => earlierName(member) ?? []);
    const listed = members.map((member) => ("names" in member ? member.names[0] : `<${member.name}>`)).join(", ");
    const wasDemanded =
      known.some((name) => required.includes(name)) ||
      requirements.some((before) => before.members.every((name) => known.includes(name)));
    if (!wasDemanded)
      return broken("newly_required", `one of ${listed} is newly required`, "Keep a line without them working.");
    const wasExclusive = known.every((one, at) => known.slice(0, at).every((other) => wereRivals(one, other)));
    return kind === "exactlyOne" && !wasExclusive
      ? broken("new_conflict", `${listed} can no longer be combined`, "Use requireAtLeastOne().")
      : [];
  });
}

function changesOf(before: RouteDescription, routes: readonly CompiledRoute[]): Change[] {
  const literals = tokenize(before.pattern).flatMap(({ type, text }) => (type === "literal" ? text : []));
  const heirs = routes.filter(({ segments, spellings }) => {
    const now = segments.flatMap((segment, at) => (typeof segment === "string" ? [spellings[at] ?? [segment]] : []));
    return now.length === literals.length && literals.every((word, at) => now[at]?.includes(word));
  });
  const lostAliases = [...before.aliases, ...(before.deprecatedAliases ?? [])].filter(
    (alias) => !heirs.some(({ spellings }) => spellings.at(-1)?.includes(alias)),
  );
  // Of several forms of a command, the one that breaks least is the heir.
  const [changes] = heirs
    .map((route) => [
      ...parameterChanges(before, route),
      ...optionChanges(before, route),
      ...requirementChanges(before, route),
    ])
    .sort((a, b) => a.length - b.length);
  if (!changes)
    return [
      broken("removed_command", "this command was removed", "Keep it, with deprecated() or withDeprecatedAlias()."),
    ];
  const isNoLongerDefault = before.isDefault && !heirs.some((route) => route.isDefault);
  return [
    ...changes,
    ...lostAliases.map((alias) => broken("removed_command", `the alias '${alias}' was removed`, "Keep it.")),
    ...(isNoLongerDefault
      ? [broken("removed_command", "it is no longer the default command", "Keep asDefault().")]
      : []),
  ];
}

/** What would break those who use an earlier version. Each finding names the earlier route. */
export function findBreaks(earlier: AppDescription, app: AppDefinition): Finding[] {
  return earlier.routes.flatMap((before) =>
    changesOf(before, app.table.forms()).map((change) => ({ ...change, route: before.pattern })),
  );
}
