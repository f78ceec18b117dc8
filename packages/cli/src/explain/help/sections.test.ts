import { createApp, defineEndpoint } from "njia";
import { describeApp, toManPage, toMarkdown } from "njia/docs";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";

function shop(options) {
  const app = createApp({ name: "shop", version: "1.2.3", ...options }).withFooter("See the manual.");
  const run = () => "ran";
  app
    .map("status --all,-a|Everything --a-very-long-option-name-indeed|Rare")
    .withSection("Look")
    .withDescription("Show the state")
    .withOption("--wide", { section: "Output", description: "More columns" })
    .withFooter("It changes nothing.")
    .withHandler(run);
  const db = app.group("db").withSection("Store").withDescription("Keep data").withFooter("Back up first.");
  db.map("wipe").withHandler(run);
  app.addEndpoint(defineEndpoint("db load", { handler: run, footer: "It takes a while." }));
  app.addEndpoint(defineEndpoint("db peek", { handler: run, section: "Look" }));
  app.map("misc").withHandler(run);
  return app;
}
const help = async (line, app = shop()) => (await runCli(app, line)).stdout;

it("lists each command once, under its title", async () => {
  expect(await help("--help")).toBe(`Usage: shop <command> [options]

Look:
  status        Show the state
  db peek

Store:
  db wipe|load  Keep data

Other commands:
  misc

Options:
  -h, --help     Show help
      --version  Show the version

See the manual.
`);
  expect(await help("db --help")).toMatch(
    /Look:\n {2}db peek\n\nOther commands:\n {2}db wipe\n {2}db load\n.*Back up first\.\n$/s,
  );
});

it("lines options up, and gives a long one its own line", async () => {
  expect(await help("status --help")).toContain(`Output:
      --wide  More columns

Options:
  -a, --all   Everything
      --a-very-long-option-name-indeed
              Rare
  -h, --help  Show help

It changes nothing.
`);
});

it("carries titles and footers into the reference", async () => {
  expect(await toMarkdown(shop())).toMatch(
    /## Look\n.*Output:.*It changes nothing\..*## Store\n.*It takes a while\..*## Other commands\n.*See the manual\.\n$/s,
  );
  expect(await toManPage(shop())).toMatch(
    /\.SH LOOK\n.*Back up first\..*\.SH STORE\n.*\.SH NOTES\nSee the manual\.\n$/s,
  );
  expect(await describeApp(shop())).toMatchObject({
    footer: "See the manual.",
    groups: [{ words: ["db"], footer: "Back up first." }],
    routes: [
      { section: "Look", footer: "It changes nothing.", options: [{}, {}, { section: "Output" }] },
      ...["Store", "Store", "Look"].map((section) => ({ section })),
      {},
    ],
  });
});

it.each([
  ["stauts --help", "status"],
  ["db wpie -h", "wipe"],
])("answers %s with a suggestion", async (line, meant) => {
  expect(await runCli(shop(), line)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringContaining(`Did you mean '${meant}'?`),
  });
});

it("takes the app's version words", async () => {
  const app = shop({ versionWords: ["-V", "--version"] }).withOption("--quiet");
  expect([await help("-V", app), await help("--quiet -V", app)]).toEqual(["1.2.3\n", "1.2.3\n"]);
  expect(await help("--help", app)).toContain("-V, --version");
});

it("replaces some texts, for that app alone, even while another runs", async () => {
  const messages = { help: { usage: "Aufruf" }, usage: { unknownCommand: ({ word }) => `${word}? {word}` } };
  const [own, plain, failed] = await Promise.all([
    help("--help", shop({ messages })),
    help("--help"),
    runCli(shop({ messages }), "zzz"),
  ]);
  expect([own, failed.stderr]).toEqual([
    plain.replace("Usage", "Aufruf"),
    expect.stringMatching(/^error: 'zzz'\? \{word\}\n/),
  ]);
});
