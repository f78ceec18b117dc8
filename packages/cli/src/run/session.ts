import type { Session } from "./context.js";
import type { Run } from "./run.js";

export function createSession(run: Run): Session {
  return {
    call: async (route, values, options) => (await import("./call-route.js")).callRoute(run, route, values, options),
    complete: async (words) => (await import("../completion/complete.js")).complete(run, words),
  };
}
