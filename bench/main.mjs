import { cpus } from "node:os";
import { createApp } from "njia";
import { built, wholeApp } from "./built.mjs";
import { children } from "./children.mjs";
import { csv } from "./csv.mjs";
import { firstTable } from "./first-table.mjs";
import { footprint } from "./footprint.mjs";
import { instructions } from "./instructions.mjs";
import { layout } from "./layout.mjs";
import { scaling } from "./scaling.mjs";
import { startUp } from "./start-up.mjs";
import { warmRuns } from "./warm-runs.mjs";
import { wholeProcess } from "./whole-process.mjs";

const PARTS = {
  app: wholeApp,
  process: wholeProcess,
  built,
  instructions,
  "start-up": startUp,
  "first-table": firstTable,
  warm: warmRuns,
  layout,
  scaling,
  csv,
  children,
  footprint,
};

const app = createApp({ name: "bench", description: "Njia beside its peers. With no part named, all run." }).strict();

app
  .map("<*parts:(app|process|built|instructions|start-up|first-table|warm|layout|scaling|csv|children|footprint)>")
  .withHandler(async ({ parts }, { terminal }) => {
    terminal.writeLine(
      `Node ${process.version}, ${process.platform} ${process.arch}, ${cpus().length} × ${cpus()[0]?.model}\n`,
    );
    for (const run of parts.length > 0 ? parts.map((part) => PARTS[part]) : Object.values(PARTS)) await run();
  });

await app.run();
