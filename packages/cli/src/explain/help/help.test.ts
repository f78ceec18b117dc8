import { createApp } from "njia";
import { visibleWidth } from "njia/terminal";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";

const handler = () => {};
function shop(options = {}) {
  const app = createApp({ name: "shop", version: "1.0.0", description: "Runs the shop", ...options }).withOption(
    "--verbose,-v",
    "Say more",
  );
  app
    .map("deploy <env:(dev|prod)|Where to> <tag?> <*files> --port,-p <port:int=80>")
    .withOption("--token <token>", { description: "Who you are", env: "TOKEN" })
    .withOption("--trace", { hidden: true })
    .withDescription("Deploy the shop")
    .withAlias("ship")
    .withExample("deploy prod", "Go live")
    .withHandler(handler);
  app.map("検索 <語>").withDescription("Search").withHandler(handler);
  app.map("wipe").hidden().withDescription("Wipe it all").withHandler(handler);
  const db = app
    .group("db")
    .withAlias("d")
    .withDescription("Database tasks")
    .withOption("--url? <url:url>", "The database");
  db.map("migrate").withDescription("Run migrations").withHandler(handler);
  db.group("user").map("<id> show").withHandler(handler);
  return app;
}
const help = async (line, options, app = shop()) => (await runCli(app, line, options)).stdout;

it("describes the app, aligned by cell", async () => {
  expect(await help("--help")).toBe(`Usage: shop <command> [options]

Runs the shop

Commands:
  deploy <env> [tag] [files...]  Deploy the shop (alias: ship)
  検索 <語>                      Search
  db migrate|user                Database tasks (alias: d)

Options:
  -v, --verbose  Say more
  -h, --help     Show help
      --version  Show the version
`);
});

it("describes a route", async () => {
  expect(await help("ship -h")).toBe(`Usage: shop deploy <env> [tag] [files...] --token <token> [options]

Deploy the shop

Arguments:
  <env>       Where to (one of: dev, prod)
  [tag]
  [files...]

Options:
  -p, --port <port>    (int; default: 80)
      --token <token>  Who you are (required; env: TOKEN)
  -h, --help           Show help

Inherited options:
  -v, --verbose        Say more

Aliases:
  ship

Examples:
  shop deploy prod  Go live
`);
});

it("describes a group", async () => {
  expect(await help("help d")).toBe(`Usage: shop db <command> [options]

Database tasks

Commands:
  db migrate         Run migrations
  db user <id> show

Options:
      --url <url>  The database (url)
  -h, --help       Show help

Inherited options:
  -v, --verbose    Say more

Aliases:
  d
`);
});

it.each(["help db user show", "help db user 7 show", "db user 7 show --help", "-h d user 7 show"])(
  "finds the route for %s",
  async (line) => {
    expect(await help(line)).toMatch(/^Usage: shop db user <id> show/);
  },
);

it("describes a hidden command only when it is named", async () => {
  expect(await help("help wipe")).toContain("Wipe it all");
});

it("answers `help help` with the app's page", async () => {
  expect(await help("help help")).toBe(await help("--help"));
});

it("refuses help for an unknown command", async () => {
  const { exitCode, stderr } = await runCli(shop(), "help db migrat");
  expect(exitCode).toBe(2);
  expect(stderr).toContain("Did you mean 'migrate'?");
});

it("wraps to any width and loses no text", async () => {
  const letters = (text) => text.replace(/\s/g, "");
  const wide = await help("deploy --help", { width: 200 });
  for (let width = 12; width < 80; width++) {
    const text = await help("deploy --help", { width });
    expect(Math.max(...text.split("\n").map(visibleWidth))).toBeLessThanOrEqual(width);
    expect(letters(text)).toBe(letters(wide));
  }
});

it("is coloured where colour is on", async () => {
  expect(await help("", { color: true })).toContain("\x1b[1mCommands:\x1b[22m");
});

it("takes its look from formatHelp", async () => {
  const formatHelp = (page, { width }) => `${page.usage[0]} / ${page.sections.map(({ title }) => title)} / ${width}`;
  expect(await help("db migrate -h", {}, shop({ formatHelp }))).toBe(
    "shop db migrate [options] / Options,Inherited options / 80\n",
  );
});
