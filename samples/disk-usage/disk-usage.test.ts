import { runCli } from "njia/testing";
import "njia/testing/vitest";
import { expect, it } from "vitest";
import { folderWith } from "../../tests/support/processes.js";
import { app } from "./app.js";

it("shows a real folder as one table, whatever its names hold", async () => {
  const cwd = folderWith({
    "top/src/春.ts": "x".repeat(3000),
    "top/src/b.ts": "x".repeat(100),
    "top/a\x1b[2J.txt": "x".repeat(900),
  });
  const { terminal } = await runCli(app, "top", { cwd, interactive: true });
  expect(await terminal.screen()).toEqual([
    "✓ Scanning",
    "┌─────────┬───────┬────────┬───────┐",
    "│ Name    │ Files │   Size │ Share │",
    "├─────────┼───────┼────────┼───────┤",
    "│ src/    │     2 │ 3.1 kB │   78% │",
    "│   春.ts │     1 │ 3.0 kB │   75% │",
    "│   b.ts  │     1 │  100 B │    3% │",
    "│ a.txt   │     1 │  900 B │   23% │",
    "├─────────┼───────┼────────┼───────┤",
    "│ top/    │     3 │ 4.0 kB │       │",
    "└─────────┴───────┴────────┴───────┘",
  ]);
});

it("refuses a folder that is not there", async () => {
  expect(await runCli(app, "nope", { cwd: folderWith() })).toPrintError("the folder does not exist");
});
