import { createApp } from "njia";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";

function app() {
  const made = createApp({ name: "app" }).askForMissing();
  const echo = (args) => args;
  made
    .map("deploy <env:(dev|prod)> <copies:int|How many> --token <token> --note? <note>")
    .withHandler(echo)
    .withView(String);
  made.map("sum <numbers:int>+").withHandler(echo);
  made.map("pick <sizes:(s|m|l)[]> <sure:bool>").withHandler(echo);
  return made;
}
const typing = (line, input, options) => runCli(app(), line, { interactive: true, input, ...options });

it("asks for each missing value by its type, and again if it is refused", async () => {
  const { value, terminal, stderr } = await typing("deploy", "\x1b[B\nmany\n\x15\n3\nSEKRET\n");
  expect(value).toEqual({ env: "prod", copies: 3, token: "SEKRET", note: undefined });
  expect((await terminal.screen()).slice(0, 3)).toEqual([
    "✓ env › prod",
    "✓ How many (copies) › 3",
    "✓ --token › ••••••",
  ]);
  expect(stderr).toMatch(/expected an integer.*Give a value\./s);
  expect(stderr).not.toContain("SEKRET");
});

it.each([
  ["deploy dev 1 --token", "t\n", { env: "dev", copies: 1, token: "t" }],
  ["deploy dev --token t --note --x", "", undefined],
  ["sum", "1 '2' 3\n", { numbers: [1, 2, 3] }],
  ["pick", " j \ny\n", { sizes: ["s", "m"], sure: true }],
])("completes %j with %j", async (line, input, expected) => {
  expect((await typing(line, input)).value).toEqual(expected);
});

it.each([
  ["deploy", { interactive: false }, "missing argument <env>"],
  ["deploy", { env: { CI: "true" } }, "missing argument <env>"],
  ["deploy --json", {}, '"code":"missing_argument"'],
  ["deploy moon", {}, "invalid value 'moon'"],
  ["deploy --tokn x", {}, "unknown option"],
])("leaves %j with %j a usage error", async (line, options, said) => {
  expect(await typing(line, "\n1\nt\n", options)).toMatchObject({ exitCode: 2, stderr: expect.stringContaining(said) });
});

it("runs nothing after Escape", async () => {
  expect(await typing("sum", "\x1b")).toMatchObject({ exitCode: 130, value: undefined });
});
