import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { CliError } from "@njia/cli";
import { type AppDefinition, INSPECTION, registerHooksOf } from "@njia/cli/internal";
import { TOOL_FOLDER } from "../own-package.js";

/** The app that a file exports or runs. One that is run is caught at that point, and never goes on. */
export async function loadApp(file: string): Promise<AppDefinition> {
  registerHooksOf(pathToFileURL(join(TOOL_FOLDER, "typescript-hooks.js")));
  const running = new Promise<AppDefinition>((resolve) => Reflect.set(globalThis, INSPECTION, resolve));
  const exporting = import(pathToFileURL(file).href).then(
    (exported: Record<string, unknown>): AppDefinition | undefined => {
      // Compiled CommonJS holds its exports one level down.
      const values = [
        exported.app,
        exported.default,
        ...Object.values(exported),
        ...Object.values(Object(exported.default)),
      ];
      return values.map((value) => Object(value)[INSPECTION]).find(Boolean);
    },
    (cause: unknown) => {
      throw new CliError(`could not load ${file}`, { code: "load_failed", cause });
    },
  );
  const app = await Promise.race([running, exporting]);
  if (app) return app;
  throw new CliError(`${file} neither exports an app nor runs one`, {
    code: "no_app",
    hint: "Export what createApp() returns. The app must use Njia 0.2 or later.",
  });
}
