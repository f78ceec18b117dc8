// The rules between options, checked once every source has had its say.

import type { Option, Parameter } from "../pattern/pattern.js";
import type { CompiledRoute } from "../routes/compiled-route.js";
import { type GivenOptions, isLacking, isOn, isPresent, optionsNamed, type Picked } from "./given-options.js";
import { type Party, Refusal } from "./refusal.js";

function refusal(
  code: "conflicting_options" | "missing_option",
  all: GivenOptions,
  one: Parameter | Option,
  other: Parameter | Option,
): Refusal {
  const partyOf = (target: Parameter | Option): Party => ({
    target,
    given: "names" in target ? all.get(target) : undefined,
  });
  return new Refusal({ code, parties: [partyOf(one), partyOf(other)] });
}

export function asksForJson({ jsonValue }: Option, word: string | undefined): boolean {
  return jsonValue !== undefined && word?.toLowerCase() === jsonValue;
}

export function checkConflicts(route: CompiledRoute, all: GivenOptions): void {
  for (const option of route.allOptions) {
    if (option.conflicts.length === 0 || !isOn(option, all.get(option))) continue;
    if (asksForJson(option, all.get(option)?.words.at(-1))) continue;
    const rival = optionsNamed(route, option.conflicts).find((other) => isOn(other, all.get(other)));
    if (rival) throw refusal("conflicting_options", all, option, rival);
  }
}

/** Throws a `Refusal` at the first rule that is broken. */
export function checkOptions(picked: Picked): void {
  const { route, options: all } = picked;
  checkConflicts(route, all);
  for (const requirement of route.requirements ?? []) {
    const [first, second] = requirement.members.filter((member) => isPresent(picked, member));
    if (!first) throw new Refusal({ code: "none_given", requirement });
    if (second && requirement.kind === "exactlyOne") throw refusal("conflicting_options", all, first, second);
  }
  for (const option of route.allOptions) {
    if (isLacking(option, all.get(option))) throw new Refusal({ code: "lacking", option });
    if (option.requires.length === 0 || !isOn(option, all.get(option))) continue;
    const isOff = (other: Option): boolean => (all.has(other) ? !isOn(other, all.get(other)) : other.flag !== "true");
    const absent = optionsNamed(route, option.requires).find(isOff);
    if (absent) throw refusal("missing_option", all, option, absent);
  }
}
