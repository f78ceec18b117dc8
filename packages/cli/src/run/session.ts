import type { Session } from "../routing/routes/context.js";
import type { Run } from "./run.js";

export function createSession(run: Run): Session {
  return {
    call: async (route, values, options) =>
      (await import("./decide/from-values.js")).callRoute(run, route, values, options),
    complete: async (words, options) =>
      (await import("./complete-line.js")).completeLine(run, words, options?.onFreeText),
  };
}
