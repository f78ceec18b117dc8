import { show } from "../assertions/show.js";
import type { Part, Plan, Recording } from "./plan.js";

type Test = Extract<Plan, { kind: "test" }>;

/** The tests that kept a condition from being `wanted`, or the one that threw. */
function culprits(plan: Plan, wanted: boolean, values: Recording["values"]): { test: Test; wanted: boolean }[] {
  const isStarted = values.has(-plan.id);
  if (!isStarted || (values.has(plan.id) && Boolean(values.get(plan.id)) === wanted)) return [];
  if (plan.kind === "test") return [{ test: plan, wanted }];
  return plan.operands.flatMap((operand) => culprits(operand, plan.kind === "!" ? !wanted : wanted, values));
}

function describePart({ id, text, isLink, reads }: Part, { values }: Recording, error: unknown): string | undefined {
  const value = values.get(id);
  if (values.has(id))
    return !isLink
      ? `${text} = ${show(value)}`
      : value === undefined || value === null
        ? `${text} is ${value}`
        : undefined;
  const [, absent, name] =
    (error instanceof TypeError && /properties of (\w+) \(reading '(.*)'\)/.exec(error.message)) || [];
  return reads !== undefined && reads === name ? `${text} is ${absent}` : undefined;
}

/** The lines that show the parts of a condition that failed, with their values. */
export function explain(recording: Recording, error: unknown): string[] {
  return culprits(recording.plan, true, recording.values).flatMap(({ test, wanted }) => {
    const details = new Set(test.parts.flatMap((part) => describePart(part, recording, error) ?? []));
    return [`  ${wanted ? test.text : `!(${test.text})`}`, ...Array.from(details, (detail) => `    ${detail}`)];
  });
}
