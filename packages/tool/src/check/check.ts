import type { Context, InputFile } from "@njia/cli";
import { exitSoon } from "@njia/cli/internal";
import { findBreaks, readDescription } from "./breaks.js";
import { weedOutBroken } from "./broken-routes.js";
import { checkExamples } from "./examples.js";
import { loadApp } from "./load-app.js";
import type { Report } from "./report.js";
import { checkRoutes } from "./route-rules.js";

/** How long whatever the app's modules have left open may keep the process alive, in ms. */
const EXIT_GRACE = 500;

export async function check(
  { file, earlier }: { file: string; earlier: InputFile | undefined },
  context: Pick<Context, "exitCode">,
): Promise<Report> {
  const description = earlier && (await readDescription(earlier));
  try {
    const app = await loadApp(file);
    const { findings: broken, count } = await weedOutBroken(app);
    // A route that is broken would pass for one that was removed.
    const breaks = description && broken.length === 0 ? findBreaks(description, app) : [];
    const all = [...broken, ...checkRoutes(app), ...checkExamples(app), ...breaks];
    const findings = all.toSorted((a, b) => a.severity.localeCompare(b.severity));
    if (findings[0]?.severity === "error") context.exitCode = 1;
    return { routes: count, findings };
  } finally {
    exitSoon(EXIT_GRACE);
  }
}
