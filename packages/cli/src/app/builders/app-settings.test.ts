import { createApp, UsageError } from "njia";
import { completion } from "njia/completion";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";

it.each([
  ["a result", () => 1],
  [
    "each item of a stream",
    async function* () {
      yield 1;
    },
  ],
])("gives a view the context with %s", async (_name, handler) => {
  const app = createApp().addService("unit", () => "kg");
  app
    .map("--wide")
    .withHandler(handler)
    .withView((result, _terminal, context) => {
      context.exitCode = 3;
      return `${result} ${context.services.unit} ${context.args.wide}`;
    });
  expect(await runCli(app, "--wide")).toMatchObject({ stdout: "1 kg true\n", exitCode: 3 });
});

it("ends every usage error with usageExitCode", async () => {
  const app = createApp({ usageExitCode: 64 }).addRepl();
  app
    .map("a <n:int>")
    .withHandler(() => Promise.reject(new UsageError("no")))
    .withView(String);
  for (const line of ["b", "a", "a x", "a 1", "help b"]) expect((await runCli(app, line)).exitCode).toBe(64);
  expect((await runCli(app, "-i", { input: "a" })).exitCode).toBe(64);
  expect(JSON.parse((await runCli(app, "a x --json")).stderr).exitCode).toBe(64);
  for (const usageExitCode of [0, 256, 1.5])
    expect(() => createApp({ usageExitCode })).toThrow(`but is ${usageExitCode}`);
});

it("gives --json to every route with json: true, unless it declares that name", async () => {
  const app = createApp({ json: true }).use(completion());
  app.map("plain <json?>").withHandler((args, { terminal }) => terminal.writeLine("noise") && Object.keys(args).join());
  app
    .group("g")
    .map("alone")
    .standalone()
    .withHandler(() => {});
  app.map("own --json <text>").withHandler(({ text }) => text);
  app.map("flag --json").withHandler(({ json }) => `mine ${json}`);
  const printed = (line) => runCli(app, line).then(({ stdout, stderr }) => [stdout, stderr]);
  expect(await printed("plain")).toEqual(["noise\njson\n", ""]);
  expect(await printed("plain --json")).toEqual(['"json"\n', "noise\n"]);
  expect(await printed("g alone --json")).toEqual(["null\n", ""]);
  expect(await printed("own --json a")).toEqual(["a\n", ""]);
  expect(await printed("flag --json")).toEqual(["mine true\n", ""]);
  expect(JSON.parse((await printed("nope --json"))[1]).code).toBe("unknown_command");
  expect((await printed("plain --help"))[0]).toContain("--json");
  expect((await printed("completion bash --help"))[0]).not.toContain("--json");
});

it("shows a route's help from its handler, as --help does, whether or not that is awaited", async () => {
  const app = createApp({ name: "lint" });
  const ways = {
    returned: ({ showHelp }) => showHelp(),
    stderr: (context) => void context.showHelp({ stderr: true }),
    first: (context) => context.showHelp() && "result",
    failing(context) {
      void context.showHelp({ stderr: true });
      throw new UsageError("no files");
    },
  };
  app
    .group("g")
    .map("run <way>")
    .withHandler(({ way }, context) => ways[way](context));
  const { stdout: help } = await runCli(app, "g run --help");
  const printed = (way) => runCli(app, `g run ${way}`).then(({ stdout, stderr }) => [stdout, stderr]);
  expect(await Promise.all(Object.keys(ways).map(printed))).toEqual([
    [help, ""],
    ["", help],
    [`${help}result\n`, ""],
    ["", `${help}error: no files\nusage: lint g run <way>\n`],
  ]);
});
