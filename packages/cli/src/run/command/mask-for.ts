import { secretsIn } from "../../routing/routes/route-secrets.js";
import { maskerOf } from "../../routing/values/secrets.js";
import type { Failing } from "./command.js";

/** Masks the secrets that an error, a log line or a span of a command may quote. */
export function maskFor({ run, route, args }: Pick<Failing, "run" | "route" | "args">): (text: string) => string {
  return maskerOf([
    ...(route && args ? secretsIn(route, args) : []),
    ...(run.app.table.config?.secretsRead(run.session) ?? []),
    ...((run.stray && run.secrets) ?? []),
  ]);
}
