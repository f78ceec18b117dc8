import { expect, it } from "vitest";
import { loadedBy } from "./support/loaded-modules.js";
import { projectWith, sample } from "./support/processes.js";

// Text that only the help code, and only the REPL's, holds.
const HELP = "Inherited options";
const REPL = "reverse-search-history";
const calculator = (args, options) => loadedBy([sample("calculator"), ...args], options);
const isDependency = (file) => file.includes("node_modules");

it("runs `add 15 25` from one file, with no dependency, no help code and no REPL code", () => {
  const { stdout, files, code } = calculator(["add", "15", "25"]);
  expect(stdout).toBe("15 + 25 = 40\n");
  expect(files.filter((file) => !file.includes("/samples/"))).toHaveLength(1);
  expect(files.filter(isDependency)).toEqual([]);
  expect([code.includes(HELP), code.includes(REPL)]).toEqual([false, false]);
});

it("loads help for --help, and the REPL for -i alone", () => {
  const { code } = calculator(["--help"]);
  expect([code.includes(HELP), code.includes(REPL)]).toEqual([true, false]);
  expect(calculator(["-i"], { input: "add 1 2" }).code).toContain(REPL);
});

it("loads string-width for a joined emoji, but not for accents, CJK or a plain one", () => {
  const cwd = projectWith({
    "main.js": 'import { Terminal } from "njia/terminal"; Terminal.writePanel(process.argv[2]);',
  });
  expect(loadedBy(["main.js", "größe 春夏 🚀"], { cwd }).files.filter(isDependency)).toEqual([]);
  expect(loadedBy(["main.js", "👍🏽"], { cwd }).files.join()).toContain("string-width");
});
