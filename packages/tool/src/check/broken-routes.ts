import {
  type AppDefinition,
  type CompiledRoute,
  checkDistinct,
  messageOf,
  type RouteDefinition,
  shortenedForm,
} from "@njia/cli/internal";
import type { Finding } from "./report.js";

async function failedEndpoints(app: AppDefinition): Promise<Finding[]> {
  const failures: unknown[] = [];
  await app.endpoints?.loadAll((error) => failures.push(error)).catch((error: unknown) => failures.push(error));
  return failures.map((error) => {
    const { cause, hint }: { cause?: unknown; hint?: string } = Object(error);
    const message = messageOf(error) + (cause === undefined ? "" : `: ${messageOf(cause)}`);
    return {
      severity: "error",
      code: "endpoint_load_failed",
      message,
      fix: hint ?? "Correct the file, so that it can be imported.",
    };
  });
}

/** Finds all that `build()` would throw, and takes those routes out of the app so that the rest can be looked at. */
export async function weedOutBroken(app: AppDefinition): Promise<{ findings: Finding[]; count: number }> {
  const { table } = app;
  const findings = await failedEndpoints(app);
  const passes = (work: () => unknown, code: string, route: string | undefined, fix: string): boolean => {
    try {
      work();
      return true;
    } catch (error) {
      findings.push({ severity: "error", code, route, message: messageOf(error), fix });
      return false;
    }
  };

  for (const level of [table.root, ...table.groups]) {
    level.options &&= level.options.filter((option) =>
      passes(
        () => table.optionsAt({ parent: undefined, options: [option] }),
        "invalid_route",
        undefined,
        "Correct the option.",
      ),
    );
  }
  table.touch();
  const definitions = table.definitions();
  const forms: CompiledRoute[] = [];
  const isSound = (definition: RouteDefinition): boolean => {
    const { pattern } = definition;
    if (!passes(() => table.compile(definition), "invalid_route", pattern, "Correct the route as the message says."))
      return false;
    const route = table.compile(definition);
    const own = route.isDefault ? [route, shortenedForm(route, () => forms)] : [route];
    const fix = "Remove one of them, or give it a command word or a required option of its own.";
    const isDistinct = passes(() => checkDistinct([...forms, ...own]), "duplicate_route", pattern, fix);
    if (isDistinct) forms.push(...own);
    return isDistinct;
  };
  for (const definition of definitions.filter((one) => !isSound(one))) table.remove(definition);
  return { findings, count: definitions.length };
}
