import { escapeMarkdown } from "@njia/terminal/text";
import type { RunnableApp } from "../../app/builders/app-types.js";
import type { HelpEntry } from "../../explain/help/help-page.js";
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

export async function writeMarkdown(app: RunnableApp): Promise<string> {
  const { sharedOptions, commands } = await manualOf(app);
  const blocks = [
    `# ${prose(app.name).replace(/#$/, "\\#")}`,
    app.description && prose(app.description),
    app.version && prose(`Version ${app.version}`),
    ...(sharedOptions.length > 0 ? ["## Options of every command", list(sharedOptions)] : []),
    "## Commands",
    ...commands.flatMap(({ title, description, usage, sections }) => [
      `### ${code(title)}`,
      description && prose(description),
      ...usage.map((line) => code(line, 3)),
      ...sections.flatMap((section) => [`${section.title}:`, list(section.entries)]),
    ]),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
