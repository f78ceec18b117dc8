// The writers load on first use, so that an app with the plugin starts no slower.

import type { RunnableApp } from "../../app/builders/app-types.js";
import type { AppDescription } from "./describe-app.js";

/** Describes an app and its visible routes as plain JSON data. */
export async function describeApp(app: RunnableApp): Promise<AppDescription> {
  return (await import("./describe-app.js")).describe(app);
}

/** A reference page for an app, in Markdown. */
export async function toMarkdown(app: RunnableApp): Promise<string> {
  return (await import("./markdown.js")).writeMarkdown(app);
}

/** A reference page for an app, as a man page of section 1. */
export async function toManPage(app: RunnableApp): Promise<string> {
  return (await import("./man-page.js")).writeManPage(app);
}
