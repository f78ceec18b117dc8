import { createApp } from "njia";
import { config } from "njia/config";
import { runCli } from "njia/testing";
import { folderWith } from "../../../../../tests/support/processes.js";

export function shop(sections, options = {}) {
  const app = createApp({ name: "shop" })
    .use(config({ sections, ...options }))
    .addRepl();
  return app
    .map("show")
    .withHandler((_args, { services }) => ({ ...services.config }))
    .done();
}

/** Runs the app in a folder with the given files. That folder reads as `.` in stderr. */
export async function load(app, { files = {}, env = {}, line = "show", ...options } = {}) {
  const cwd = options.cwd ?? folderWith(files);
  const result = await runCli(app, line, { cwd, env: { XDG_CONFIG_HOME: `${cwd}/xdg`, ...env }, ...options });
  return { ...result, stderr: result.stderr.replaceAll(cwd, ".") };
}
