import { createApp, UsageError } from "njia";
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
