// Prints the picture of the gallery sample.

import { execFileSync } from "node:child_process";
import { ROOT } from "./commands.mjs";
import { COLUMNS, screenSvg } from "./screen-svg.mjs";

const env = { FORCE_COLOR: "3", COLUMNS: String(COLUMNS) };
const output = execFileSync(process.execPath, ["samples/dist/gallery/main.js"], { cwd: ROOT, env, encoding: "utf8" });
console.log(await screenSvg(output, "The gallery sample: panels, rules, a table and a tree"));
