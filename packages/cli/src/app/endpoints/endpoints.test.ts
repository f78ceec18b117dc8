import { createApp, defineEndpoint } from "njia";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";

it("states all that the route builder can", async () => {
  const endpoint = defineEndpoint("db seed <name>", {
    description: "Seed it",
    kind: "query",
    aliases: ["fill"],
    options: { "--force": "Overwrite", "--rows <rows:int>": { env: "ROWS" } },
    behaviors: [async (_context, next) => ({ ...(await next()), wrapped: true })],
    examples: ["db seed a", { line: "db seed b", description: "B" }],
    metadata: { role: "admin" },
    completions: { name: ["users"] },
    lazyHandler: async () => ({
      default: async (args, { session }) => ({
        ...args,
        offered: (await session.complete(["db", "seed", ""]))[0].value,
      }),
    }),
    view: (result) => JSON.stringify(result),
  });
  const app = createApp()
    .addEndpoint(endpoint)
    .addEndpoint(defineEndpoint("<*all>", { hidden: true, passThrough: true, handler: ({ all }) => all }));
  expect((await runCli(app, "db fill a --force", { env: { ROWS: "2" } })).stdout).toBe(
    '{"name":"a","force":true,"rows":2,"offered":"users","wrapped":true}\n',
  );
  expect((await runCli(app, "-h")).value).toEqual(["-h"]);
  expect(await app.routes()).toMatchObject([
    {
      description: "Seed it",
      kind: "query",
      metadata: { role: "admin" },
      examples: [{ line: "db seed a" }, { description: "B" }],
    },
    { hidden: true },
  ]);
});

it("joins the group that its literals name, and mixes with mapped routes", async () => {
  const app = createApp()
    .addEndpoint(defineEndpoint("db up", { handler: (args) => args }))
    .addEndpoint(defineEndpoint("dbs", { handler: (args) => args }));
  app
    .group("db")
    .withAlias("d")
    .withOption("--dry-run")
    .map("down")
    .withHandler(() => "down");
  expect(
    await Promise.all(["d up --dry-run", "dbs", "db down"].map(async (line) => (await runCli(app, line)).value)),
  ).toEqual([{ dryRun: true }, {}, "down"]);
});
