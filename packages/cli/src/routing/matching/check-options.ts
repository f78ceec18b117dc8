// The rules between options, checked once every source has had its say.

import type { Option } from "../pattern/pattern.js";
import type { CompiledRoute } from "../routes/compiled-route.js";
import { type GivenOptions, isLacking, isOn, optionsNamed } from "./given-options.js";
import { Refusal } from "./refusal.js";

function refusal(
  code: "conflicting_options" | "missing_option",
  all: GivenOptions,
  one: Option,
  other: Option,
): Refusal {
  return new Refusal({
    code,
    parties: [
      { option: one, given: all.get(one) },
      { option: other, given: all.get(other) },
    ],
  });
}

export function checkConflicts(route: CompiledRoute, all: GivenOptions): void {
  for (const option of route.allOptions) {
    if (option.conflicts.length === 0 || !isOn(option, all.get(option))) continue;
    const rival = optionsNamed(route, option.conflicts).find((other) => isOn(other, all.get(other)));
    if (rival) throw refusal("conflicting_options", all, option, rival);
  }
}

/** Throws a `Refusal` at the first rule that is broken. */
export function checkOptions(route: CompiledRoute, all: GivenOptions): void {
  checkConflicts(route, all);
  for (const option of route.allOptions) {
    if (isLacking(option, all.get(option))) throw new Refusal({ code: "lacking", option });
    if (option.requires.length === 0 || !isOn(option, all.get(option))) continue;
    const isOff = (other: Option): boolean => (all.has(other) ? !isOn(other, all.get(other)) : other.flag !== "true");
    const absent = optionsNamed(route, option.requires).find(isOff);
    if (absent) throw refusal("missing_option", all, option, absent);
  }
}
