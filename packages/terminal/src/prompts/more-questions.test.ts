import { join } from "node:path";
import fc from "fast-check";
import { createApp } from "njia";
import { ask, askInEditor, askNumber, askPath } from "njia/terminal";
import { runCli, TestTerminal } from "njia/testing";
import { describe, expect, it } from "vitest";
import { folderWith } from "../../../../tests/support/processes.js";

/** Asks inside a run, whose folder and variables the question must use. */
function asked(question, options) {
  const app = createApp();
  app.map("").withHandler((_args, { terminal }) => question(terminal));
  return runCli(app, [], { width: 200, ...options });
}

describe.each([true, false])("with interactive: %s", (interactive) => {
  // On a terminal a refused answer stays, to be edited.
  const lines = (...answers) => answers.map((answer) => `${interactive ? "\x15" : ""}${answer}\n`).join("");

  it.each([
    [{}, "1,5", "Give a number, such as", "1.5", 1.5],
    [{}, "", "Give a number", " -3 ", -3],
    [{}, "1e999", "too large", "1e3", 1000],
    [{ integer: true }, "2.5", "Give a whole number.", "2", 2],
    [{ min: 1, max: 5, default: 3 }, "6", "from 1 to 5", "", 3],
    [{ min: 1 }, "0", "Give 1 or more.", "1", 1],
    [{ validate: (n) => n !== 13 || "Unlucky." }, "13", "Unlucky.", "0", 0],
  ])("askNumber with %j refuses %j", async (options, wrong, reason, right, value) => {
    const result = await asked((terminal) => askNumber(terminal, "N?", options), {
      interactive,
      input: lines(wrong, right),
    });
    expect(result).toMatchObject({ value, stderr: expect.stringContaining(reason) });
  });

  it.each([
    [{ kind: "file" }, "docs", "That is a folder", "docs/a.md", "docs/a.md"],
    [{ kind: "dir" }, "gone", "no such folder", "~/docs/", "docs"],
    [{ kind: "dir", default: "." }, "docs/a.md", "That is a file", "", ""],
    [{}, "", "Give a path.", "new/../b", "b"],
  ])("askPath with %j refuses %j", async (options, wrong, reason, right, way) => {
    const cwd = folderWith({ "docs/a.md": "" });
    const settings = { interactive, input: lines(wrong, right), cwd, env: { HOME: cwd } };
    const result = await asked((terminal) => askPath(terminal, "Where?", options), settings);
    expect(result).toMatchObject({ value: join(cwd, way), stderr: expect.stringContaining(reason) });
  });

  it("askInEditor takes a typed line, and starts no editor for it", async () => {
    const result = await asked((terminal) => askInEditor(terminal, "Body?"), {
      interactive,
      input: "short\n",
      env: { EDITOR: "false" },
    });
    expect(result.value).toBe("short");
  });

  it.each([askNumber, askPath, askInEditor])(
    "%o keeps its place in the queue, and heeds its signal",
    async (question) => {
      const terminal = new TestTerminal({ interactive, input: "1\n2\n" }).keepInputOpen();
      expect((await Promise.all([question(terminal, "One?"), ask(terminal, "Two?")]))[1]).toBe("2");
      await expect(question(terminal, "Three?", { signal: AbortSignal.timeout(5) })).rejects.toThrow(/timeout/);
    },
  );
});

it("askNumber takes what the type number takes", async () => {
  const app = createApp();
  app.map("--n <n:number>").withHandler(({ n }) => n);
  const words = fc.string({ unit: fc.constantFrom(..."019.,+-eEx_"), maxLength: 5 });
  const agree = async (word) => {
    const answer = await askNumber(new TestTerminal(`${word}\n`), "N?").catch(() => undefined);
    expect(answer).toBe((await runCli(app, [`--n=${word}`])).value);
  };
  await fc.assert(fc.asyncProperty(words, agree), { seed: 32, numRuns: 300 });
});

it.each([
  ["d\t\t", "docs/read"],
  ["d\t\t\t\t", "docs/ready.md"],
  ["n\t", "notes.txt"],
  ["x\t", "x"],
])("askPath completes %j to %s", async (keys, way) => {
  const cwd = folderWith({ "docs/readme.md": "", "docs/ready.md": "", "notes.txt": "" });
  expect(
    (await asked((terminal) => askPath(terminal, "Where?"), { interactive: true, input: `${keys}\r`, cwd })).value,
  ).toBe(join(cwd, way));
});

it("colours the mark of a refused answer, and not its message", async () => {
  const terminal = new TestTerminal({ interactive: true, color: true, input: "1\r2\r" });
  await askNumber(terminal, "Count?", { validate: (count) => (count < 2 ? "too few" : undefined) });
  expect(terminal.allOutput).toMatch(/\x1b\[33m\S\x1b\[39m too few/);
});
