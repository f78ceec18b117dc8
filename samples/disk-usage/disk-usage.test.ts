import { runCli } from "njia/testing";
import "njia/testing/vitest";
import { expect, it } from "vitest";
import { folderWith } from "../../tests/support/processes.js";
import { app } from "./app.js";

it("shows a real folder as a table and a tree, whatever its names hold", async () => {
  const cwd = folderWith({
    "top/src/春.ts": "x".repeat(3000),
    "top/src/b.ts": "x".repeat(100),
    "top/a\x1b[2J.txt": "x".repeat(900),
  });
  const { terminal } = await runCli(app, "top", { cwd, interactive: true });
  expect(await terminal.screen()).toEqual([
    "✓ Scanning",
    "┌───────┬───────┬────────┬───────┐",
    "│ Name  │ Files │   Size │ Share │",
    "├───────┼───────┼────────┼───────┤",
    "│ src/  │     2 │ 3.1 kB │   78% │",
    "│ a.txt │     1 │  900 B │   23% │",
    "└───────┴───────┴────────┴───────┘",
    "top/ 4.0 kB",
    "├── src/ 3.1 kB",
    "│   ├── 春.ts 3.0 kB",
    "│   └── b.ts 100 B",
    "└── a.txt 900 B",
  ]);
});

it("refuses a folder that is not there", async () => {
  expect(await runCli(app, "nope", { cwd: folderWith() })).toPrintError("the folder does not exist");
});
