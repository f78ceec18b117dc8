import type { Plugin } from "../../app/builders/app-types.js";
import { runText } from "../../messages/run.js";
import { describeApp, toManPage, toMarkdown } from "./references.js";

/** Adds `--capabilities`, which describes the app as JSON, and a hidden `docs <markdown|man|json>`. */
export function docs(): Plugin {
  return (app) =>
    app
      .addBuiltIn("--capabilities", runText("capabilitiesDescription"), () => describeApp(app))
      .map("docs <format:(markdown|man|json)>")
      .standalone()
      .hidden()
      .asQuery()
      .withDescription(runText("docsDescription"))
      .withHandler(async ({ format }, { terminal }) =>
        format === "json" ? describeApp(app) : terminal.write(await (format === "man" ? toManPage : toMarkdown)(app)),
      );
}
