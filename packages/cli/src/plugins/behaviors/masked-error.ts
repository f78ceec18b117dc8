import { messageOf } from "../../errors.js";
import { hostOf } from "../../plugin-host.js";
import type { Context } from "../../routing/routes/context.js";

/** An error as it may be recorded: itself, or a plain copy if it or its cause quotes a secret. */
export function maskedError(error: unknown, context: Context): unknown {
  const mask = hostOf(context).masker();
  // Loggers also print an error's own properties, such as the `input` of an invalid URL.
  const whole = process.getBuiltinModule("node:util").inspect(error, { maxStringLength: null });
  if (mask(whole) === whole) return error;
  if (!(error instanceof Error)) return mask(messageOf(error));
  return Object.assign(new Error(mask(error.message)), { name: error.name, stack: error.stack && mask(error.stack) });
}
