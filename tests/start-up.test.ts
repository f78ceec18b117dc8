import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, it } from "vitest";
import { loadedBy } from "./support/loaded-modules.js";
import { node, projectWith, ROOT, sample } from "./support/processes.js";

function filesOf(args, options) {
  const { files } = loadedBy([sample("calculator"), ...args], options);
  return files.filter((file) => !file.includes("/samples/")).map((file) => basename(file));
}

it("runs `add 15 25` from one file, and needs one more for help or an error", () => {
  expect(filesOf(["add", "15", "25"])).toEqual(["index.js"]);
  for (const args of [["--help"], ["add", "x"]]) expect(filesOf(args).toSorted()).toEqual(["index.js", "messages.js"]);
  expect(filesOf(["-i"], { input: "add 1 2" })).toContain("repl.js");
});

it("loads nothing of child processes for an app that starts none", () => {
  const main = (more) => `import "njia"; import "njia/terminal"; import "njia/listing"; ${more}`;
  const cwd = projectWith({ "plain.js": main(""), "exec.js": main('import "njia/exec";') });
  const hasIt = (file) => ["taskkill", "child_failed"].map((word) => loadedBy([file], { cwd }).code.includes(word));
  expect([hasIt("plain.js"), hasIt("exec.js")]).toEqual([
    [false, false],
    [true, true],
  ]);
});

it("imports no module of Node's at start-up", () => {
  expect(readFileSync(join(ROOT, "dist/index.js"), "utf8").match(/^import .*/gm)).toBeNull();
});

it.each([
  ["größe 春夏 🚀 ≥ ™ ￥ ㈱㎡ a\u00adb ☀ 🛠", ""],
  ["⚠️ ✔️ a🇰🇪🇹🇿 👍🏽👍🏽 1️⃣ 👩🏽‍💻 👨‍👩‍👧‍👦 ❤️‍🔥", ""],
  [`Tiếng Việt ${"Tiếng Việt".normalize("NFD")} ქართული አማርኛ Հայերեն Қазақ`, ""],
  ["\u200fاَلْعَرَبِيَّةُ می‌خواهم עִבְרִית", ""],
  ["a กำลังทำ ⚠️ น้ำ, नमस्ते क्षत्रिय हिन्दी। ශ්‍රී", "segmenter\n"],
  ["𠮷", "segmenter\nstring-width\n"],
])("loads no more than it needs to measure %s", (text, loaded) => {
  // Nothing but string-width makes an Intl.Segmenter without naming a locale.
  const cwd = projectWith({
    "main.js": `const { Segmenter } = Intl;
Intl.Segmenter = function (locale) { console.error(locale ? "segmenter" : "string-width"); return new Segmenter(locale); };
(await import("njia/terminal")).Terminal.writePanel(process.argv[2]);`,
  });
  expect(node(["main.js", text], { cwd })).toMatchObject({ status: 0, stderr: loaded });
});

it("keeps shared code out of the opt-in entry points, which would drag their peers into every bundle", () => {
  const dist = join(ROOT, "dist");
  const imports = readdirSync(dist, { recursive: true })
    .filter((file) => file.endsWith(".js") && !file.startsWith("tool"))
    // These are parts of config.js, which alone loads them.
    .filter((file) => !/^chunks.(?:edit|\w+-editor)\.js$/.test(file))
    .flatMap((file) =>
      Array.from(readFileSync(join(dist, file), "utf8").matchAll(/(?:from |import ?\(?)"(\.[^"]+)"/g), ([, path]) =>
        join(file, "..", path),
      ),
    );
  expect([...new Set(imports)].filter((file) => !file.startsWith("chunks")).toSorted()).toEqual([
    "index.js",
    "terminal.js",
  ]);
});

it("shows an uncaught RouteError with a line of code that can be read", () => {
  const cwd = projectWith({ "main.js": 'import { createApp } from "njia"; createApp().map("a <b").done().build();' });
  const { stderr } = node(["main.js"], { cwd });
  expect(stderr.split("\n")[1]).toMatch(/^.{1,200}$/);
  expect(stderr).toMatch(/RouteError: unbalanced brackets.*at readParameter /s);
});
