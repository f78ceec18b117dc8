import { runText } from "../../messages/run.js";
import { isKeyed, isOptional, type Option, type Parameter, type Segment } from "../../routing/pattern/pattern.js";
import type { CompiledRoute } from "../../routing/routes/compiled-route.js";
import { optionsOf, type Requirement, type Route } from "../../routing/routes/route.js";

function bracketed({ catchAll, commaSeparated }: Parameter, name: string, mayBeLeftOut: boolean): string {
  const inner = `${name}${commaSeparated ? ",..." : ""}`;
  const more = catchAll ? "..." : "";
  return mayBeLeftOut ? `[${inner}${commaSeparated ? "" : more}]` : `<${inner}>${more}`;
}

export function segmentNotation(segment: Segment): string {
  return typeof segment === "string" ? segment : bracketed(segment, segment.name, isOptional(segment));
}

/** An option's value, with what joins it to the name: ` <file>`, ` [when]`, `[=mode]`. */
export function valueNotation(option: Option): string {
  const { value, placeholder, attached, arity } = option;
  if (!value) return option.acceptsBoolean ? " [true|false]" : "";
  if (isKeyed(option) && !placeholder) return " <key> <value>";
  if (arity) {
    const name = placeholder ?? value.name;
    const more = arity.max - arity.min;
    return (
      ` <${name}>`.repeat(arity.min) +
      (more > 3 ? (arity.min > 0 ? "..." : ` [${name}...]`) : ` [${name}]`.repeat(more))
    );
  }
  const text = bracketed(value, placeholder ?? value.name, value.optional || value.catchAll);
  return attached ? text.replace("[", "[=") : ` ${text}`;
}

/** A route's literals and parameters: `deploy <env> [tag]`. */
export function commandNotation(route: Route): string {
  return route.segments.map(segmentNotation).join(" ");
}

/** The same as words, with brackets around a literal that may be left out. */
function commandUsage(route: Route): string[] {
  const optional = route.isDefault ? route.segments.findLastIndex((segment) => typeof segment === "string") : -1;
  return route.segments.map((segment, at) => (at === optional ? `[${segment}]` : segmentNotation(segment)));
}

/** `<id>` or `--url <url>`. */
export function memberNotation(member: Parameter | Option): string {
  return "names" in member ? member.names[0] + valueNotation(member) : bracketed(member, member.name, false);
}

/** `(--url <url> | --file <file>)`, with dots after it if several may be given. */
function requirementNotation({ kind, members }: Requirement): string {
  const shown = members.filter((member) => !("names" in member && member.hidden));
  return shown.length === 0 ? "" : `(${shown.map(memberNotation).join(" | ")})${kind === "atLeastOne" ? "..." : ""}`;
}

/** A whole usage line: `app deploy <env> [tag] --out <file> [options]`. */
export function usageLine(program: string, form: Route & { readonly shortened?: { readonly whole: Route } }): string {
  const route = form.shortened?.whole ?? form;
  const options = optionsOf(route);
  const { requirements = [] } = route;
  const members = requirements.flatMap((requirement) => requirement.members);
  // A requirement stands in the place of its first positional argument, or else among the options.
  const placeOf = ({ members: own }: Requirement): number =>
    route.segments.findIndex((segment) => typeof segment !== "string" && own.includes(segment));
  const words = commandUsage(route).map((word, at) => {
    const here = requirements.filter((requirement) => placeOf(requirement) === at).map(requirementNotation);
    return members.some((member) => member === route.segments[at]) ? here.join(" ") : word;
  });
  const optionWords = [
    ...requirements.filter((requirement) => placeOf(requirement) < 0).map(requirementNotation),
    ...options.filter((option) => option.required).map((option) => option.names[0] + valueNotation(option)),
    options.some((option) => !option.required && !option.hidden && !members.includes(option))
      ? runText("optionsSlot")
      : "",
  ];
  const firstValue = route.segments.findIndex((segment) => typeof segment !== "string");
  const at = route.optionsFirst && firstValue >= 0 ? firstValue : words.length;
  const rest = route.rest ? `[-- ${route.rest.name}...]` : "";
  return [program, ...words.toSpliced(at, 0, ...optionWords), rest].filter(Boolean).join(" ");
}

/** Routes as they stand in one list. A required flag shows too, and all options of routes that differ only in those. */
export function distinctNotations(routes: readonly (Route & Partial<Pick<CompiledRoute, "ownKeys">>)[]): string[] {
  const counts: Map<string, number> = new Map();
  for (const term of routes.map(commandNotation)) counts.set(term, (counts.get(term) ?? 0) + 1);
  return routes.map((route) => {
    const term = commandNotation(route);
    // A view's options tell no form from another.
    const added = [...(route.ownKeys?.values() ?? [])];
    const isTelling = (option: Option): boolean =>
      option.flag === "required" || (counts.get(term) !== 1 && !added.includes(option.key));
    const options = route.options.filter((option) => !option.hidden && isTelling(option));
    return [term, ...options.map((option) => option.names[0] + valueNotation(option))].join(" ");
  });
}
