import type { Env } from "./detect.js";

type Access =
  | { readonly name: "run" }
  | { readonly name: "read"; readonly path?: string }
  | { readonly name: "env"; readonly variable?: string };

/** Deno asks the user, or throws, on any access that it was not allowed at the start. Other runtimes have no such global. */
declare const Deno: { permissions: { querySync(access: Access): { state: string } } } | undefined;

/** Whether the runtime lets the program do this without asking. */
export function isPermitted(access: Access): boolean {
  return typeof Deno === "undefined" || Deno.permissions.querySync(access).state === "granted";
}

/** The process's variables. One that may not be read counts as unset. */
export function processEnv(): Env {
  if (isPermitted({ name: "env" })) return process.env;
  const read = (variable: string | symbol): string | undefined =>
    typeof variable === "string" && isPermitted({ name: "env", variable }) ? process.env[variable] : undefined;
  return new Proxy(
    {},
    {
      get: (_none, variable) => read(variable),
      has: (_none, variable) => read(variable) !== undefined,
      getOwnPropertyDescriptor(_none, variable) {
        const value = read(variable);
        return value === undefined ? undefined : { value, enumerable: true, configurable: true };
      },
    },
  );
}
