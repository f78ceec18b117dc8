// Writes docs/api from the built declarations. With `--check` it only tells whether those pages are current.

import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Application, Converter } from "typedoc";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const PAGES = join(ROOT, "docs/api");

/**
 * @param {string} out
 * @returns {Promise<void>}
 */
async function generate(out) {
  const app = await Application.bootstrapWithPlugins({ options: join(ROOT, "api/typedoc.json"), out });
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, (/** @type {import("typedoc").Context} */ { project }) => {
    for (const entry of project.children ?? []) entry.name = entry.name === "index" ? "njia" : `njia/${entry.name}`;
  });
  const project = await app.convert();
  if (!project) throw new Error("the declarations could not be read");
  await app.generateOutputs(project);
}

/**
 * @param {string} folder
 * @returns {string}
 */
function contentOf(folder) {
  const names = readdirSync(folder).sort();
  return JSON.stringify(names.map((name) => [name, readFileSync(join(folder, name), "utf8")]));
}

if (process.argv.includes("--check")) {
  const fresh = mkdtempSync(join(tmpdir(), "njia-api-"));
  await generate(fresh);
  if (contentOf(fresh) !== contentOf(PAGES)) {
    console.error("docs/api is out of date: run 'npm run api'");
    process.exitCode = 1;
  }
  rmSync(fresh, { recursive: true });
} else await generate(PAGES);
