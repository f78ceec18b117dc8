import type { RunnableApp } from "../../app/builders/app-types.js";
import type { HelpEntry } from "../../explain/help/help-page.js";
import { manualOf, plainLines } from "./manual.js";

/** The ASCII characters that roff would act on, or set as typographic ones. */
const GLYPHS: Readonly<Record<string, string>> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  "`": "\\(ga",
  '"': "\\(dq",
  "^": "\\(ha",
  "~": "\\(ti",
};

function escapeRoff(line: string): string {
  const escaped = line.replace(/[\\'`"^~-]|[^ -~]/gu, (character) => {
    const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0");
    return GLYPHS[character] ?? `\\[u${code}]`;
  });
  // A line that starts with a dot would be a request.
  return escaped.replace(/^[. ]/, "\\&$&").trimEnd();
}

function inline(text: string): string {
  return escapeRoff(plainLines(text).join(" "));
}

function prose(text: string | undefined): string[] {
  if (!text) return [];
  return plainLines(text).flatMap((line, index) =>
    line.trim() === "" ? [".sp"] : [...(index > 0 ? [".br"] : []), escapeRoff(line)],
  );
}

function list(entries: readonly HelpEntry[]): string[] {
  return entries.flatMap(({ term, description }) => [".TP", `\\fB${inline(term)}\\fR`, ...prose(description)]);
}

export async function writeManPage(app: RunnableApp): Promise<string> {
  const { sharedOptions, commands } = await manualOf(app);
  const summary = app.description?.split("\n", 1)[0];
  const lines = [
    `.TH "${inline(app.name.toUpperCase())}" "1" "" "${inline(`${app.name} ${app.version ?? ""}`)}" "User Commands"`,
    // No hyphenation and no justification, so that what is shown can be typed.
    ".nh",
    ".ad l",
    ".SH NAME",
    `${inline(app.name)} \\- ${inline(summary || "command reference")}`,
    ".SH SYNOPSIS",
    ...prose(commands.flatMap(({ usage }) => usage).join("\n")),
    ...(app.description ? [".SH DESCRIPTION", ...prose(app.description)] : []),
    ...(sharedOptions.length > 0 ? [".SH OPTIONS", ...list(sharedOptions)] : []),
    ".SH COMMANDS",
    ...commands.flatMap(({ title, description, sections }) => [
      `.SS "${inline(title)}"`,
      ...prose(description),
      ...sections.flatMap((section) => [".PP", `${section.title}:`, ".RS", ...list(section.entries), ".RE"]),
    ]),
  ];
  return `${lines.join("\n")}\n`;
}
