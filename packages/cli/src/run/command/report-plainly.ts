// The last resort, for when the full report of an error has failed. Each part may fail too, and none throws.
// A thrown value may throw in turn, even at `instanceof`.

import { attempt } from "@njia/terminal/internal";
import { safeMessage, toJson } from "@njia/terminal/text";
import { USAGE } from "../../messages/usage.js";
import { MASK } from "../../routing/values/secrets.js";
import type { Failing } from "./command.js";
import { describeError, maskFor } from "./report-failure.js";

/** Prints an error's message alone: masked, in English, and as JSON where that was asked for. */
export function reportPlainly(error: unknown, exitCode: number, failing: Failing): void {
  const said = attempt(() => describeError(error)) ?? attempt(() => String(error)) ?? USAGE.unknownError;
  const message = attempt(() => maskFor(failing)(said)) ?? MASK;
  const line = failing.printer?.isJson
    ? toJson({ code: "unexpected_error", message, exitCode })
    : `${USAGE.errorLabel} ${safeMessage(message)}`;
  attempt(() => failing.terminal.writeErrorLine(line));
}
