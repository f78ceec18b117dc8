// Every code block of the manual is compiled, and every session in it is run and compared.
// A block whose first line is a comment with a file name is that file, and its stem is a command.

import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, it } from "vitest";
import { projectFiles } from "../packages/tool/src/new/project-files.js";
import { blocksOf, exampleProject, filesOf, hasCode, pagesOf } from "./support/manual.js";
import { node, projectWith, ROOT, run, start } from "./support/processes.js";
import { openNode } from "./support/pty.js";
import { COMPILERS, compile } from "./types/typescript.js";

const pages = pagesOf();
const read = (page) => readFileSync(join(ROOT, page), "utf8");

describe.each(pages)("%s", (page) => {
  const blocks = blocksOf(page);

  it("links only to files and headings that exist", () => {
    const links = Array.from(read(page).matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g), ([, file, anchor]) => [
      file ? join(dirname(page), file) : page,
      anchor,
    ]);
    const anchorsOf = (file) =>
      Array.from(read(file).matchAll(/^#+ (.*)/gm), ([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
    expect(
      links.filter(([file, anchor]) => !existsSync(join(ROOT, file)) || (anchor && !anchorsOf(file).includes(anchor))),
    ).toEqual([]);
  });

  if (!hasCode(blocks)) return;

  it("has examples that compile, and run as shown", () => {
    const files = filesOf(blocks);
    const cwd = exampleProject(files);
    expect(compile(COMPILERS[1][1], cwd).stdout).toBe("");

    const env = {
      HOME: cwd,
      TZ: "UTC",
      PATH: `${cwd}/bin:${process.env.PATH}`,
      npm_config_offline: "true",
      npm_config_update_notifier: "false",
    };
    for (const { text } of blocks.filter(({ language }) => language === "console")) {
      const commands = text.match(/^\$ .*/gm);
      const script = commands
        .map((line) => `printf '%s\\n' '${line.replaceAll("'", "'\\''")}'; { ${line.slice(2)}; } 2>&1`)
        .join("\n");
      expect(
        run("sh", ["-c", script], { cwd, env, input: "" }).stdout.replaceAll(cwd, "/home/me").replace(/ +$/gm, ""),
      ).toBe(text);
    }

    if (Object.keys(files).some((name) => name.endsWith(".test.ts"))) {
      const { status, stdout, stderr } = node(
        [join(ROOT, "node_modules/vitest/vitest.mjs"), "run", "--exclude", "out"],
        { cwd, env },
      );
      expect(status, stdout + stderr).toBe(0);
    }
  });
});

it("has a recipe for pino that keeps every line under two bars", async () => {
  const text = filesOf(blocksOf("docs/progress.md"))["crawl.ts"];
  const pty = openNode(["crawl.js"], { cwd: projectWith({ "crawl.js": text }, ["pino"]) });
  await pty.ended;
  const logged = pty.lines().filter((line) => !/^(?:Sites|Pages) .*100%/.test(line));
  expect(logged.map((line) => JSON.parse(line).msg)).toEqual(["a/1", "a/2", "b/1", "b/2"]);
});

describe("the recipe that reruns a program", () => {
  const project = () =>
    projectWith({ "rerun.js": filesOf(blocksOf("docs/common-tasks.md"))["rerun.ts"], "src/a": "first\n" });

  it("follows each save, also after a failure and during a run, until Ctrl+C", async () => {
    const cwd = project();
    const save = (text) => {
      writeFileSync(join(cwd, "draft"), `${text}\n`);
      renameSync(join(cwd, "draft"), join(cwd, "src/a"));
    };
    const script = "text=$(cat src/a); echo $text; while [ $text = slow ] && [ ! -e go ]; do sleep 0.05; done; exit 3";
    const { child, ended, printed } = start(["rerun.js", "src", "--", "sh", "-c", script], { cwd });
    await printed("first");
    save("slow");
    await printed("slow");
    save("last");
    writeFileSync(join(cwd, "go"), "");
    await printed("last");
    child.kill("SIGINT");
    const { signal, stdout, stderr } = await ended;
    expect([signal, stdout]).toEqual(["SIGINT", "first\nslow\nlast\n"]);
    expect(stderr).toMatch(/^(?:. Exit code 3\. Waiting for a change\n)+$/);
  });

  it("ends if there is no such program", () => {
    expect(node(["rerun.js", "src", "--", "no-such-program"], { cwd: project(), timeout: 30_000 }).status).toBe(127);
  });
});

it("has a tutorial that keeps all that a new project has", () => {
  const [written, shown] = [projectFiles("trip", false), filesOf(blocksOf("docs/tutorial.md"))];
  const unwrapped = (code) => code.replace(/\n +\./g, ".");
  expect(unwrapped(shown["src/app.ts"].replace("CliError, ", ""))).toContain(unwrapped(written["src/app.ts"]));
  expect(shown["src/main.ts"]).toContain(written["src/main.ts"]);
});

it("lists every page in the index, to which the README leads", () => {
  const listed = Array.from(read("docs/README.md").matchAll(/\]\(([^)#]+)\)/g), ([, file]) => join("docs", file));
  expect(pages.filter((page) => !listed.includes(page) && !page.endsWith("README.md"))).toEqual([]);
  expect(read("README.md")).toContain("](docs/README.md)");
});

it.each(["gallery", "hub"])("shows the sample %s as it prints now; `npm run pictures` renews the picture", (name) => {
  expect(node([join(ROOT, `scripts/${name}-svg.mjs`)]).stdout).toBe(read(`docs/${name}.svg`));
});
