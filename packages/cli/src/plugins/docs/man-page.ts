import type { RunnableApp } from "../../app/builders/app-types.js";
import type { HelpEntry, HelpSection } from "../../explain/help/help-page.js";
import { helpText } from "../../messages/help.js";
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

function heading(title: string): string {
  return `.SH ${inline(title.toUpperCase())}`;
}

function titledList({ title, entries }: HelpSection): string[] {
  return [".PP", `${inline(title)}:`, ".RS", ...list(entries), ".RE"];
}

export async function writeManPage(app: RunnableApp): Promise<string> {
  const { sharedOptions, chapters, examples, footer } = await manualOf(app);
  const summary = app.description?.split("\n", 1)[0];
  const lines = [
    `.TH "${inline(app.name.toUpperCase())}" "1" "" "${inline(`${app.name} ${app.version ?? ""}`)}" "${inline(helpText("manSection"))}"`,
    // No hyphenation and no justification, so that what is shown can be typed.
    ".nh",
    ".ad l",
    heading(helpText("manName")),
    `${inline(app.name)} \\- ${inline(summary || helpText("manSummary"))}`,
    heading(helpText("manSynopsis")),
    ...prose(chapters.flatMap(({ commands }) => commands.flatMap(({ usage }) => usage)).join("\n")),
    ...(app.description ? [heading(helpText("manDescription")), ...prose(app.description)] : []),
    ...(sharedOptions.length > 0 ? [heading(helpText("options"))] : []),
    ...sharedOptions.flatMap((section) => (section.title ? [] : list(section.entries))),
    ...sharedOptions.flatMap((section) => (section.title ? titledList(section) : [])),
    ...chapters.flatMap((chapter) => [
      heading(chapter.title),
      ...chapter.commands.flatMap((page) => [
        `.SS "${inline(page.title)}"`,
        ...prose(page.description),
        ...page.sections.flatMap(titledList),
        ...(page.footer ? [".PP", ...prose(page.footer)] : []),
      ]),
    ]),
    ...examples.flatMap(({ title, entries }) => [heading(title), ...list(entries)]),
    ...(footer ? [heading(helpText("manNotes")), ...prose(footer)] : []),
  ];
  return `${lines.join("\n")}\n`;
}
