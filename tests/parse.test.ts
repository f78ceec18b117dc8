import { createApp, RouteError } from "njia";
import { confirmation } from "njia/behaviors";
import { TestTerminal } from "njia/testing";
import { expect, it } from "vitest";
import { node, projectWith } from "./support/processes.js";

const ROUTE = 'createApp({ name: "s", version: "1.0.0" }).map("<n:int> --fix")';
const cwd = projectWith({
  "parsed.js": `import { createApp } from "njia"; process.exit = () => console.log("exit was called");
    const args = await ${ROUTE}.parse(); console.log(args ?? "nothing");`,
  "handled.js": `import { createApp } from "njia"; let args;
    await ${ROUTE}.withHandler((given) => { args = given; }).done().run(); console.log(args ?? "nothing");`,
});

it.each([
  ["3 --fix", 0, "{ n: 3, fix: true }"],
  ["--help", 0, "nothing"],
  ["--version", 0, "nothing"],
  ["x", 2, "nothing"],
  ["3 --fx", 2, "nothing"],
])("parse() on %j prints and exits as a run does, and the script goes on", (line, status, last) => {
  const parsed = node(["parsed.js", ...line.split(" ")], { cwd });
  expect(parsed).toEqual(node(["handled.js", ...line.split(" ")], { cwd }));
  expect([parsed.status, parsed.stdout.trim().split("\n").at(-1)]).toEqual([status, last]);
});

it("can be called again, also side by side, and leaves other routes to their handlers", async () => {
  const [app, terminal] = [createApp({ json: true }), new TestTerminal()];
  app.map("other").withHandler(() => "ran");
  const route = app.group("g").map("<n:int>");
  const lines = [["g", "1"], ["g", "2"], ["other"], ["g", "1", "--json"]];
  expect(await Promise.all(lines.map((argv) => route.parse(argv, { terminal })))).toEqual([
    { n: 1 },
    { n: 2 },
    undefined,
    undefined,
  ]);
  expect(terminal.output).toBe("ran\n");
});

it.each([
  ["y", { yes: false }],
  ["n", undefined],
])("runs the behaviors first, so that the answer %s gives %j", async (answer, args) => {
  const terminal = new TestTerminal().queueLine(answer);
  expect(await createApp().map("").addBehavior(confirmation()).parse([], { terminal })).toEqual(args);
});

it.each([
  ["an output", (app) => app.map("<to:output>"), "an input or an output"],
  ["an input of the app's", (app) => app.withOption("--from? <from:input>").map(""), "an input or an output"],
  ["a handler", (app) => app.map("").withHandler(() => {}), "a handler or a view"],
])("refuses a route with %s", async (_name, routeOf, cause) => {
  const parsing = routeOf(createApp()).parse([]);
  await expect(parsing).rejects.toThrow(RouteError);
  await expect(parsing).rejects.toThrow(cause);
});

it("gives no values after a behavior has failed the command", async () => {
  const route = createApp()
    .map("<n:int>")
    .addBehavior(async (context, next) => {
      await next();
      context.exitCode = 3;
    });
  expect(await route.parse(["1"], { terminal: new TestTerminal() })).toBeUndefined();
});
