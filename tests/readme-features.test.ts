// The README's table of what is on by default: each row is run without its line, and with it.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { node, projectWith, ROOT } from "./support/processes.js";
import { openNode } from "./support/pty.js";

const section = /^## What is on by default$(.*?)^## /ms.exec(readFileSync(join(ROOT, "README.md"), "utf8"))[1];
const rows = Array.from(
  section.matchAll(/^\| \[(.*?)\]\S* +\| (?:`(.*?)`|On by default) +\| (?:`(.*?)`)?/gm),
  ([, feature, line, from]) => ({ feature, line, from }),
);

const LIST_TOOLS = '{"jsonrpc":"2.0","id":1,"method":"tools/list"}\n';

/** For each feature, a command line and what only that feature makes it print. `without` is for one that is no usage error otherwise. */
const PROBES = {
  "Typed values": { words: "add 1 2", shows: '"sum": 3' },
  Help: { words: "add --help", shows: "Usage: calc add <x> <y>" },
  "Suggestions for typos": { words: "addd 1 2", shows: "Did you mean 'add'?" },
  "`--version`": { words: "--version", shows: "1.0.0" },
  "`--json` for every command": { words: "theme --json", shows: '"light"' },
  "`--no-input`": { words: "add 1 2 --no-input", shows: '"sum": 3' },
  "A REPL, under `-i`": { words: "-i", input: "add 1 2\n", shows: '"sum": 3' },
  "Questions for missing values": { words: "add 1", typed: "2\r", shows: '"sum": 3' },
  "No unknown options in `<*args>`": {
    words: "echo --dry-rn",
    shows: "unknown option '--dry-rn'",
    without: /^--dry-rn/,
  },
  "Tab completion": { words: "completion bash", shows: "_calc_complete" },
  "Man pages, Markdown, `--capabilities`": { words: "--capabilities", shows: '"schemaVersion": 1' },
  "Config files": { words: "theme", shows: "dark", without: /^light/ },
  "`config get` and `config set`": { words: "config get ui.theme", shows: "dark" },
  "A log, `--verbose`, `--quiet`": { words: "add 1 2 --verbose", shows: "debug: adding" },
  "An MCP server": { words: "mcp", input: LIST_TOOLS, shows: '"name":"add"' },
  "`--fields`, `--sort`, CSV": { words: "add 1 2 --format csv", shows: "sum\r\n3" },
  "A confirmation, and `--yes`": { words: "add 1 2", input: "y\n", shows: "[y/N]", without: /"sum": 3/ },
};

function program({ line = "", from }) {
  const isOption = line.startsWith("createApp(");
  return `import { createApp } from "njia";
    ${from ? `import { ${/\((\w+)\(/.exec(line)[1]} } from "${from}";` : ""}
    ${line.includes("sections") ? 'import { z } from "zod"; const sections = { ui: { schema: z.object({ theme: z.string() }) } };' : ""}
    const app = ${isOption ? line : "createApp()"};
    const route = app.map("add <x:number> <y:number>").asQuery().withHandler(({ x, y }, { services }) => {
      services.log?.debug("adding");
      return { sum: x + y };
    });
    app.map("echo <*args>").withHandler(({ args }) => args.join(" "));
    app.map("theme").withHandler((_args, { services }) => services.config?.ui.theme ?? "light");
    ${isOption ? "" : line};
    await app.run();`;
}

async function outputOf(row, { words, input = "", typed }) {
  const cwd = projectWith({ "calc.js": program(row), "calc.config.json": '{"ui":{"theme":"dark"}}' }, ["zod"]);
  const args = ["calc.js", ...words.split(" ")];
  if (!typed) {
    const { stdout, stderr } = node(args, { cwd, input });
    return stdout + stderr;
  }
  const pty = openNode(args, { cwd });
  await pty.hasWritten("y");
  if (!pty.raw().includes("error")) pty.type(typed);
  await pty.ended;
  return pty.lines().join("\n");
}

it("has a probe for each row", () => {
  expect(rows.map(({ feature }) => feature)).toEqual(Object.keys(PROBES));
  expect(section.match(/^\| \[/gm)).toHaveLength(rows.length);
});

it.each(rows.filter(({ line }) => !line))("has $feature without any line", async ({ feature }) => {
  expect(await outputOf({}, PROBES[feature])).toContain(PROBES[feature].shows);
});

it.each(rows.filter(({ line }) => line))("has $feature only with $line", async (row) => {
  const probe = PROBES[row.feature];
  const without = await outputOf({}, probe);
  // It is the app that answers, and not Node for a program that is broken.
  expect(without).toMatch(probe.without ?? /^error: (?:unknown|missing)/);
  expect(without).not.toContain(probe.shows);
  expect(await outputOf(row, probe)).toContain(probe.shows);
});
