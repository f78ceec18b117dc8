import { realpath } from "node:fs/promises";
import { createApp } from "njia";
import { sanitize, spinner, style, type Tree, tree } from "njia/terminal";
import { scan, type Usage } from "./scan.js";

function size(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return `${(bytes / 1000 ** power).toFixed(power === 0 ? 0 : 1)} ${["B", "kB", "MB", "GB", "TB"][power]}`;
}

function label({ name, children }: Usage): string {
  return children ? style.blue(`${name}/`) : name;
}

function toTree(usage: Usage, depth: number, top: number): Tree {
  const node = tree(`${label(usage)} ${style.dim(size(usage.bytes))}`);
  const children = depth > 0 ? (usage.children ?? []) : [];
  for (const child of children.slice(0, top)) node.add(toTree(child, depth - 1, top));
  return children.length > top ? node.add(style.dim(`and ${children.length - top} more`)) : node;
}

export const app = createApp({ name: "disk-usage", description: "Show what takes up the space in a folder" });

app
  .map("<folder:dir=.> --top,-n <top:int=5|Entries to show in each folder> --depth,-d <depth:int=2|Levels of the tree>")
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
    const share = (bytes: number): string => `${Math.round((100 * bytes) / (usage.bytes || 1))}%`;
    terminal
      .writeTable((table) =>
        table
          .addColumn({ header: "Name", truncate: "middle" })
          .addColumn("Files", "right")
          .addColumn("Size", "right")
          .addColumn("Share", "right")
          .addRows(
            (usage.children ?? [])
              .slice(0, top)
              .map((child) => [label(child), child.files, size(child.bytes), share(child.bytes)]),
          ),
      )
      .render(toTree(usage, depth, top));
  });
