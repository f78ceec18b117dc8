import { realpath } from "node:fs/promises";
import { createApp } from "njia";
import { sanitize, spinner, style } from "njia/terminal";
import { scan, type Usage } from "./scan.js";

function size(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${(bytes / 1000 ** power).toFixed(power === 0 ? 0 : 1)} ${["B", "kB", "MB", "GB", "TB"][power]}`;
}

function label({ name, children }: Usage): string {
  return children ? style.blue(`${name}/`) : name;
}

/** The rows of a folder's largest entries, each followed by its own. */
function rowsOf({ children = [] }: Usage, whole: number, depth: number, top: number, indent = ""): unknown[][] {
  if (depth < 1) return [];
  const rows = children
    .slice(0, top)
    .flatMap((child) => [
      [indent + label(child), child.files, size(child.bytes), `${Math.round((100 * child.bytes) / (whole || 1))}%`],
      ...rowsOf(child, whole, depth - 1, top, `${indent}  `),
    ]);
  return children.length > top ? [...rows, [style.dim(`${indent}and ${children.length - top} more`)]] : rows;
}

export const app = createApp({ name: "disk-usage", description: "Show what takes up the space in a folder" });

app
  .map("<folder:dir=.> --top,-n <top:int=5|Entries to show in each folder> --depth,-d <depth:int=2|Levels of folders>")
  .asQuery()
  .withHandler(async ({ folder, top, depth }, context) => {
    const { terminal } = context;
    let files = 0;
    const usage = await spinner(terminal, "Scanning", async (status) =>
      scan(await realpath(folder), {
        onFile: () => status.update(`Scanning (${++files} files)`),
        onUnreadable(path) {
          terminal.writeErrorLine(sanitize(`warning: cannot read ${path}`));
          context.exitCode = 1;
        },
      }),
    );
    terminal.writeTable((table) =>
      table
        .addColumn({ header: "Name", truncate: "middle" })
        .addColumn("Files", "right")
        .addColumn("Size", "right")
        .addColumn("Share", "right")
        .addRows(rowsOf(usage, usage.bytes, depth, top))
        .footer(label(usage), usage.files, size(usage.bytes)),
    );
  });
