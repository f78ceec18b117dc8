import { fileURLToPath } from "node:url";
import { interleave, report, timeProcess, verify } from "./measure.mjs";

const ROUNDS = 101;
const SCRIPT = fileURLToPath(new URL("cold-table.mjs", import.meta.url));

/** @type {Record<string, string>} */
const CELLS = {
  ASCII: "plain",
  "Emoji sequences": "⚠️ ✔️ 🇰🇪 👍🏽 👩‍💻",
  Vietnamese: "Tiếng Việt",
  Arabic: "اَلْعَرَبِيَّةُ",
  Thai: "กำลังทำ",
  Hindi: "नमस्ते हिन्दी",
};

/** @returns {Promise<void>} */
export async function firstTable() {
  const libraries = ["njia", "table", "cli-table3"];
  // All take turns in one series, since the rows are compared with each other too.
  const runs = Object.keys(CELLS).flatMap((title) => libraries.map((library) => `${title}/${library}`));
  const medians = await interleave(runs, ROUNDS, (run) => {
    const [title = "", library = ""] = run.split("/");
    const cell = CELLS[title] ?? "";
    const { status, output, whole } = timeProcess([SCRIPT, library, cell]);
    verify(status === 0 && output[1]?.includes(cell), `${library} drew no table`);
    return whole;
  });
  const times = medians(Number);
  const rows = Object.keys(CELLS).map((title) => [
    title,
    {
      ...Object.fromEntries(libraries.map((library) => [library, times[`${title}/${library}`]])),
      "njia with ASCII": times["ASCII/njia"],
    },
  ]);
  report("A whole process with a small table (ms)", Object.fromEntries(rows), ["njia", "njia with ASCII"]);
}
