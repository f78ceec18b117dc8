import { AssertionError } from "node:assert";

/** The stack frames of a caller, taken while it is still on the stack. */
export type CallSite = string;

/** The stack above `entry`, the public function that was called. */
export function callSite(entry: (...args: never[]) => unknown): CallSite {
  const holder: { stack?: string } = {};
  Error.captureStackTrace(holder, entry);
  return holder.stack?.slice(holder.stack.indexOf("\n")) ?? "";
}

/** An `AssertionError` whose stack starts at the caller. */
export function failureAt(site: CallSite, message: string, cause?: unknown): AssertionError {
  const error = new AssertionError({ message });
  // Runners would otherwise show a diff of two values that this error does not have.
  for (const name of ["actual", "expected"]) Reflect.deleteProperty(error, name);
  if (cause !== undefined) error.cause = cause;
  error.stack = `AssertionError: ${message}${site}`;
  return error;
}
