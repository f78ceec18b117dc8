import { createApp } from "njia";
import { confirmation } from "njia/behaviors";
import { ask, askInEditor, askNumber, askPath, confirm, form, multiSelect, select } from "njia/terminal";
import { runCli, TestTerminal } from "njia/testing";
import { describe, expect, it } from "vitest";

async function run(app, line, terminal = new TestTerminal({ interactive: true })) {
  return { code: await app.run(line.split(" "), { terminal, env: {} }), terminal, errors: terminal.errorOutput };
}

describe("--no-input", () => {
  it.each(
    Object.entries({
      ask: (terminal) => ask(terminal, "Name?", { default: "x" }),
      fromTerminal: (terminal) => ask(terminal, "Name?", { fromTerminal: true }),
      confirm: (terminal) => confirm(terminal, "Name?"),
      select: (terminal) => select(terminal, "Name?", ["a"]),
      multiSelect: (terminal) => multiSelect(terminal, "Name?", ["a"]),
      askNumber: (terminal) => askNumber(terminal, "Name?"),
      askPath: (terminal) => askPath(terminal, "Name?"),
      askInEditor: (terminal) => askInEditor(terminal, "Name?"),
      form: (terminal) =>
        form(terminal, "New")
          .field("name", (inner) => ask(inner, "Name?"))
          .run(),
    }),
  )("fails %s at once", async (_name, question) => {
    const app = createApp({ noInput: true });
    app.map("go").withHandler((_args, { terminal }) => question(terminal));
    const { code, errors, terminal } = await run(app, "go --no-input");
    expect(code).toBe(1);
    expect(errors).toContain('no answer to "Name?": --no-input forbids questions');
    expect(terminal.isInteractive).toBe(true);
  });

  it("makes a confirmation name --yes, and leaves the usage error of a missing value", async () => {
    const app = createApp({ noInput: true }).askForMissing();
    app
      .map("drop <name>")
      .addBehavior(confirmation("Sure?"))
      .withHandler((args) => args);
    expect((await run(app, "drop a --no-input")).errors).toContain("--yes");
    expect(await run(app, "drop --no-input")).toMatchObject({ code: 2, errors: expect.stringContaining("<name>") });
    const { terminal } = await run(app, "drop a --no-input --yes");
    expect(JSON.parse(terminal.output)).toEqual({ name: "a", yes: true });
  });

  it("is an option of a standalone route too, and leaves the built-in words as they are", async () => {
    const app = createApp({ noInput: true, version: "1" });
    app
      .map("set-up")
      .standalone()
      .withHandler((_args, { terminal }) => terminal.isInteractive);
    expect((await run(app, "set-up --no-input")).terminal.output).toBe("false\n");
    expect((await run(app, "--version")).terminal.output).toBe("1\n");
  });

  it("still reads data on stdin", async () => {
    const app = createApp({ noInput: true });
    app.map("cat <file:input>").withHandler(({ file }) => file.text());
    expect((await run(app, "cat - --no-input", new TestTerminal("data"))).terminal.output).toContain("data");
  });

  it("yields to a route's own --input or --no-input, and is off by default", async () => {
    const app = createApp({ noInput: true });
    app.map("a --input <file>").withHandler(() => {});
    app.map("b --no-input").withHandler(({ noInput }, { terminal }) => [noInput, terminal.isInteractive].join());
    expect((await run(app, "a --input x --no-input")).code).toBe(2);
    expect((await run(app, "b --no-input")).terminal.output).toBe("true,true\n");
    const plain = createApp();
    plain.map("a").withHandler(() => {});
    expect((await run(plain, "a --no-input")).code).toBe(2);
  });

  it("holds for one command of the REPL", async () => {
    const app = createApp({ noInput: true }).addRepl({ history: false });
    app.map("who").withHandler((_args, { terminal }) => ask(terminal, "Name?"));
    const input = "who --no-input\rwho\rAda\rexit\r";
    const { terminal } = await run(app, "-i", new TestTerminal({ interactive: true, input }));
    expect(await terminal.screen()).toContain("Ada");
    expect(terminal.errorOutput).toContain("forbids questions");
  });
});

describe("the variable of --no-input", () => {
  const app = createApp({ name: "hub", noInput: { env: "HUB_NO_INPUT" } })
    .askForMissing()
    .addRepl({ history: false });
  for (const pattern of ["who", "a --input? <file>", "b --no-input", "c <name>"])
    app.map(pattern).withHandler((_args, { terminal }) => ask(terminal, "Name?"));
  const asking = (line, value, input = "Ada\r") =>
    runCli(app, line, { interactive: true, input, env: { HUB_NO_INPUT: value } });

  it.each(["who", "a", "b"])("forbids the questions of '%s', and is named as the cause", async (line) => {
    expect((await asking(line, "1")).stderr).toContain("the variable HUB_NO_INPUT forbids questions");
    for (const value of [undefined, "", "0", "false"]) expect((await asking(line, value)).value).toBe("Ada");
  });

  it("is overruled by the line, and refused if it is no boolean", async () => {
    expect((await asking("who --no-input=false", "1")).value).toBe("Ada");
    expect((await asking("who --no-input", "0")).stderr).toContain("--no-input forbids");
    expect(await asking("who", "perhaps")).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining("HUB_NO_INPUT"),
    });
  });

  it("holds for a missing value and in the REPL, and shows in help", async () => {
    expect((await asking("c", "true")).exitCode).toBe(2);
    expect((await asking("-i", "true", "who\rexit\r")).stderr).toContain("forbids questions");
    expect((await asking("who --help")).stdout).toMatch(/--no-input.*HUB_NO_INPUT/s);
    expect((await asking("a --no-input")).exitCode).toBe(2);
  });
});

it("says once that an input of - waits on a terminal, and not on a pipe", async () => {
  const app = createApp();
  app.map("cat <file:input>").withHandler(({ file }) => file.text());
  const typed = new TestTerminal({ interactive: true, input: "a\n" });
  expect((await run(app, "cat -", typed)).errors).toBe("Reading from the terminal. End the input with Ctrl+D.\n");
  expect((await run(app, "cat -", new TestTerminal("a\n"))).errors).toBe("");
});
