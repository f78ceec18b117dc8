import type { Plugin } from "../../app/builders/app-types.js";
import { describeApp, toManPage, toMarkdown } from "./references.js";

/** Adds `--capabilities`, which describes the app as JSON, and a hidden `docs <markdown|man|json>`. */
export function docs(): Plugin {
  return (app) =>
    app
      .addBuiltIn("--capabilities", "Describe all commands as JSON", () => describeApp(app))
      .map("docs <format:(markdown|man|json)>")
      .standalone()
      .hidden()
      .asQuery()
      .withDescription("Print the reference of all commands")
      .withHandler(async ({ format }, { terminal }) =>
        format === "json" ? describeApp(app) : terminal.write(await (format === "man" ? toManPage : toMarkdown)(app)),
      );
}
