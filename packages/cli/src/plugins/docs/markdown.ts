import { escapeMarkdown } from "@njia/terminal/text";
import type { RunnableApp } from "../../app/builders/app-types.js";
import type { HelpEntry, HelpSection } from "../../explain/help/help-page.js";
import { helpText } from "../../messages/help.js";
import { manualOf, plainLines } from "./manual.js";

/** Text on one line of Markdown, where only its start could still be taken for a block. */
function prose(text: string): string {
  return plainLines(text)
    .map((line) => escapeMarkdown(line).replace(/^ +/, (indent) => "&nbsp;".repeat(indent.length)))
    .join("<br>")
    .replace(/^(?=[-+#=])|(?<=^\d+)(?=[.)])/, "\\");
}

function code(text: string, leastFence = 1): string {
  const line = plainLines(text).join(" ");
  const fence = "`".repeat((line.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), leastFence));
  if (leastFence > 1) return `${fence}text\n${line}\n${fence}`;
  return line.includes("`") ? `${fence} ${line} ${fence}` : fence + line + fence;
}

function list(entries: readonly HelpEntry[]): string {
  return entries
    .map(({ term, description }) => `- ${code(term)}${description ? `: ${prose(description)}` : ""}`)
    .join("\n");
}

function heading(text: string): string {
  return prose(text).replace(/#$/, "\\#");
}

function titledList({ title, entries }: HelpSection): string[] {
  return [title && `${prose(title)}:`, list(entries)];
}

export async function writeMarkdown(app: RunnableApp): Promise<string> {
  const { sharedOptions, chapters, examples, footer } = await manualOf(app);
  const blocks = [
    `# ${heading(app.name)}`,
    app.description && prose(app.description),
    app.version && prose(helpText("version", { version: app.version })),
    sharedOptions.length > 0 && `## ${helpText("sharedOptions")}`,
    ...sharedOptions.flatMap(titledList),
    ...chapters.flatMap((chapter) => [
      `## ${heading(chapter.title)}`,
      ...chapter.commands.flatMap((page) => [
        `### ${code(page.title)}`,
        page.description && prose(page.description),
        ...page.usage.map((line) => code(line, 3)),
        ...page.sections.flatMap(titledList),
        page.footer && prose(page.footer),
      ]),
    ]),
    ...examples.flatMap(({ title, entries }) => [`## ${heading(title)}`, list(entries)]),
    footer && prose(footer),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
