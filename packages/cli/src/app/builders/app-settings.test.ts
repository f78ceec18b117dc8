import { createApp } from "njia";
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
