import { RouteError } from "../../errors.js";
import { isOptional, type Option, type Parameter } from "../pattern/pattern.js";
import { optionNamed } from "./collect-options.js";
import type { RouteDefinition } from "./definitions.js";
import type { Requirement, Route } from "./route.js";

/** Finds the members that a route's requirements name: an option, or a positional argument as in `<id>`. */
export function requirementsOf(
  { requirements, pattern }: RouteDefinition,
  parameters: readonly Parameter[],
  byName: ReadonlyMap<string, Option>,
): Requirement[] | undefined {
  return requirements?.map(({ kind, names }) => {
    const fail = (problem: string): never => {
      throw new RouteError(
        `${kind === "exactlyOne" ? "requireExactlyOne" : "requireAtLeastOne"}() of '${pattern}' ${problem}`,
      );
    };
    const members = new Set(
      names.map((name) => {
        const found =
          parameters.find((known) => name === `<${known.name}>` || name === `<${known.key}>`) ??
          optionNamed(byName, name);
        const member = found ?? fail(`names '${name}', which is no option or <argument> of that route`);
        return ("names" in member ? member.required : !isOptional(member))
          ? fail(`names '${name}', which is required: make it optional`)
          : member;
      }),
    );
    return members.size < 2 ? fail("needs two members or more") : { kind, members: [...members] };
  });
}

/** Whether two values cannot be given together, because exactly one of them may be. */
export function areAlternatives(
  { requirements = [] }: Route,
  one: Parameter | Option,
  other: Parameter | Option,
): boolean {
  return (
    one !== other &&
    requirements.some(({ kind, members }) => kind === "exactlyOne" && members.includes(one) && members.includes(other))
  );
}
