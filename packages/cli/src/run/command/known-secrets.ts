import { secretsIn } from "../../routing/routes/route-secrets.js";
import type { Failing } from "./command.js";

/** The secrets that an error, a log line or a span of a command may quote. */
export function knownSecrets({ run, route, args }: Pick<Failing, "run" | "route" | "args">): string[] {
  return [
    ...(route && args ? secretsIn(route, args) : []),
    ...(run.app.table.config?.secretsRead(run.session) ?? []),
    ...((run.stray && run.secrets) ?? []),
  ];
}
