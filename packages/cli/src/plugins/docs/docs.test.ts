import fc from "fast-check";
import { marked } from "marked";
import { createApp } from "njia";
import { describeApp, docs, toManPage, toMarkdown } from "njia/docs";
import { runCli } from "njia/testing";
import { describe, expect, it } from "vitest";
import { hasTool, node, run, sample } from "../../../../../tests/support/processes.js";

function appSaying(text) {
  const app = createApp({ name: "app", version: "1.0", description: text })
    .withOption("--verbose,-v", "Say more")
    .use(docs());
  app
    .map("go <to:(a|b)|Where> <n:int=1>")
    .withOption("--out? <file>", { description: text, env: "OUT" })
    .withDescription(text)
    .withAlias("g")
    .withExample("go a", text)
    .asQuery()
    .withHandler(() => {});
  app
    .map("wipe")
    .hidden()
    .withHandler(() => {});
  return app;
}

it("describes the visible routes as JSON", async () => {
  const app = appSaying("Text");
  const relations = { required: false, repeated: false, conflicts: [], requires: [] };
  const description = await describeApp(app);
  expect(description).toStrictEqual({
    schemaVersion: 1,
    name: "app",
    version: "1.0",
    description: "Text",
    routes: [
      {
        pattern: "go <to:(a|b)|Where> <n:int=1>",
        kind: "query",
        description: "Text",
        aliases: ["g"],
        parameters: [
          {
            name: "to",
            key: "to",
            type: "choice",
            choices: ["a", "b"],
            required: true,
            repeated: false,
            description: "Where",
          },
          { name: "n", key: "n", type: "int", default: "1", required: false, repeated: false },
        ],
        options: [
          {
            names: ["--out"],
            key: "file",
            type: "string",
            takesValue: true,
            description: "Text",
            env: "OUT",
            ...relations,
          },
          {
            names: ["--verbose", "-v"],
            key: "verbose",
            type: "bool",
            takesValue: false,
            description: "Say more",
            ...relations,
          },
        ],
        examples: [{ line: "go a", description: "Text" }],
        inputSchema: expect.objectContaining({ type: "object", required: ["to"] }),
      },
    ],
  });
  for (const line of ["--capabilities", "docs json"])
    expect(JSON.parse((await runCli(app, line)).stdout)).toEqual(description);
  expect((await runCli(app, "docs markdown")).stdout).toBe(await toMarkdown(app));
  expect((await runCli(app, "docs man")).stdout).toBe(await toManPage(app));
});

const TRICKY = [
  ".SH leading dot",
  "'quoted' \"twice\"",
  "C:\\temp \\fB \\",
  "a | b",
  "<b>bold</b> &amp;",
  "`code` ``x``",
  "*a* _b_ ~~c~~ [d](e) ^f",
  "# one",
  "1. two",
  "- three --flag",
  "> four",
  "https://a.example/~x_",
  "größe",
];
const PIECES = [..."\\`*_[]()<>#+-=.|~&!'\"^$ a1", "www.", "http://"];
const randomTexts = fc
  .sample(fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 8 }), { seed: 9, numRuns: 400 })
  .map((text) => `${text.trim().replace(/ +/g, " ")}z`);

it("gives authors' text back as typed when its Markdown is rendered", async () => {
  const entities = { lt: "<", gt: ">", amp: "&", quot: '"', "#39": "'" };
  for (const text of [...TRICKY, ...randomTexts]) {
    const html = marked(await toMarkdown(appSaying(text))).replace(/<\/?a\b[^>]*>/g, "");
    const paragraphs = Array.from(
      html.matchAll(/<p>([^<]*)<\/p>|<code>app go a<\/code>: ([^<]*)<\/li>/g),
      ([, ...found]) => found.join("").replace(/&(\w+|#39);/g, (_all, name) => entities[name]),
    );
    expect(
      paragraphs.filter((paragraph) => paragraph === text),
      html,
    ).toHaveLength(3);
  }
});

describe.runIf(hasTool("groff"))("under groff", () => {
  const render = (input) => run("groff", ["-man", "-ww", "-Tutf8", "-P-cbou", "-rLL=200n"], { input });

  it("gives authors' text back as typed, with no warning", async () => {
    const texts = [...TRICKY, ...randomTexts];
    const { stdout, stderr } = render(await toManPage(appSaying(texts.join("\n"))));
    const lines = stdout
      .normalize()
      .split("\n")
      .map((line) => line.trim());
    expect(stderr).toBe("");
    expect(lines.slice(lines.indexOf("DESCRIPTION") + 1).slice(0, texts.length)).toEqual(texts);
  });

  it("renders the task tracker's page with no warning", () => {
    const input = node([sample("tasks"), "docs", "man"]).stdout;
    expect(render(input)).toMatchObject({
      stderr: "",
      stdout: expect.stringContaining("tasks tag add <tag> [ids...]"),
    });
    expect(run("groff", ["-man", "-ww", "-z"], { input })).toMatchObject({ status: 0, stderr: "" });
  });
});
