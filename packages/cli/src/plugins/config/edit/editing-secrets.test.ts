import { createApp } from "njia";
import { config } from "njia/config";
import { TestTerminal } from "njia/testing";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { folderWith } from "../../../../../../tests/support/processes.js";
import { load } from "../config.fixture.js";
import { SCHEMAS, setUp, USER } from "./editing.fixture.js";

describe("a secret", () => {
  it.each([
    "password hunter",
    "password hunter2222 hunter",
    "password -hunter2222",
    `pool '{"maxIdle":"x","token":"hunter"}'`,
  ])("is in no message of config set database.%s", async (words) => {
    const { stderr, exitCode } = await setUp().run(`config set database.${words}`);
    expect([exitCode, stderr]).toEqual([2, expect.not.stringContaining("hunter")]);
  });

  it.each([
    ["open --database:code 4711", "'--database:code=***'"],
    ["config show --database:code 4711", "'--database:code=***'"],
    ["open --database:port 4711", "'--database:port=4711'"],
  ])("is not quoted by the hint for %s, where only an option makes it one", async (line, example) => {
    const { app, run } = setUp();
    app
      .map("open")
      .withOption("--code? <code>", { config: "database.code", secret: true })
      .withHandler(() => {});
    expect((await run(line)).stderr).toContain(example);
  });

  it("is asked for hidden, or read from a pipe", async () => {
    const { run, data } = setUp();
    const terminal = new TestTerminal({ interactive: true }).queueKeys("hunter2222").queueKey("enter");
    expect((await run("config set database.password", { terminal })).exitCode).toBe(0);
    expect(terminal.errorOutput).not.toContain("hunter");
    await run("config set database.code", { input: "007\r\nmore\n" });
    expect(data()).toEqual({ database: { password: "hunter2222", code: "007" } });
    for (const input of ["", "\n"]) expect((await run("config set database.host", { input })).exitCode).toBe(2);
  });

  it.each([
    ["--no-input -i", {}],
    ["-i", { SHOP_NO_INPUT: "1" }],
  ])("is not replaced by the next line of a script that is piped to %s, with %j", async (line, env) => {
    const app = createApp({ name: "shop", noInput: { env: "SHOP_NO_INPUT" } })
      .use(config({ sections: { database: { schema: SCHEMAS.zod } }, editable: true }))
      .addRepl();
    const cwd = folderWith({});
    // Outside the REPL a pipe holds data, which is still read.
    await load(app, { cwd, env, line: "config set database.password --no-input", input: "hunter2222\n" });
    const input = "config set database.password\nconfig get database.password\n";
    const { exitCode, stdout, stderr } = await load(app, { cwd, env, line, input });
    expect([exitCode, stdout, stderr]).toEqual([2, "hunter2222\n", expect.stringContaining("<value>")]);
  });

  it("stays out of the REPL's history, by its name or by an option", async () => {
    const { app, run } = setUp({}, { profiles: true });
    app
      .map("open")
      .withOption("--code? <code>", { config: "database.code", secret: true })
      .withHandler(() => {});
    const terminal = new TestTerminal({ interactive: true });
    const lines = [
      "config set database.code 4711",
      `config set database '{"code":"4711"}'`,
      "config set code 4711",
      "config set cod 4711",
      "config set profiles.a.code 4711",
      "config set databse.pin 4711",
      "config set database.cod 4711",
      "config set --project databse.code 4711",
      "config set database.code=4711",
      "config show --database:code=4711",
      "config show --database:code 4711",
      "config show --database:pasword=4711",
      "config show --database:cod=4711",
      "config show --database.code=4711",
      `config show --database '{"code":"4711"}'`,
      `config show --database='{"code":"4711"}'`,
      "config set databse.code database=4711",
      "config set databse.code 4711 --profile database --project",
      "config --profile work set databse.code 4711",
      `config set profiles.work '{"database":{"code":"4711"}}'`,
    ];
    for (const line of [
      ...lines,
      "config set --project database.port 1234",
      "config set database.port 1234",
      "history",
      "exit",
    ])
      terminal.queueKeys(line).queueKey("enter");
    const { stdout } = await run("-i", { terminal });
    const history = stdout.split("\n").filter((line) => /^ *\d+ +config/.test(line));
    expect(history).toEqual(Array(2).fill(expect.stringContaining("database.port 1234")));
  });
});

it.each(Object.entries(SCHEMAS))(
  "quotes no broken JSON, and keeps no slip for a secret's key, with %s",
  async (_name, schema) => {
    const { run } = setUp({}, { schema });
    const refused = await run("config set database '{password:hunter2}'");
    expect([refused.exitCode, refused.stderr]).toEqual([2, expect.not.stringContaining("hunter")]);
    const terminal = new TestTerminal({ interactive: true });
    for (const line of ["config set database.pasword hunter2", "config get database.port", "history", "exit"])
      terminal.queueKeys(line).queueKey("enter");
    expect((await run("-i", { terminal })).stdout.match(/^ *\d+ +config \w+/gm)).toEqual([
      expect.stringContaining("get"),
    ]);
  },
);

it("takes a near miss of a secret's key for one, where the schema takes any key", async () => {
  const { run } = setUp(
    {},
    { schema: z.looseObject({ password: z.string().optional(), tokem: z.string().optional() }) },
  );
  expect((await run("show --database:pasword hunter2")).stderr).toContain("'--database:pasword=***'");
  const terminal = new TestTerminal({ interactive: true });
  const secret = [
    "show --database:pasword hunter2",
    "show --database:pasword=hunter2",
    "config set database.pasword hunter2",
    "config set pasword hunter2",
    "config set db password hunter2",
  ];
  const open = ["config set region eu", "config set database.region eu", "config set database.tokem eu"];
  for (const line of [...secret, ...open, "history", "exit"]) terminal.queueKeys(line).queueKey("enter");
  const { stdout } = await run("-i", { terminal });
  expect(stdout.match(/(?<=^ *\d+ +)(?:config|show).*/gm)).toEqual(open);
});

it("gets the keys on both sides of a transform, and no secret that it has copied", async () => {
  const schema = z
    .object({ host: z.string().default("h"), apiKey: z.string() })
    .transform(({ host, apiKey }) => ({ url: `https://${host}`, header: `Bearer ${apiKey}` }));
  const { run } = setUp({ [USER]: '{ "database": { "apiKey": "sk_12345" } }' }, { schema });
  const get = async (key) => (await run(`config get database${key}`)).value;
  expect(await get("")).toEqual({ url: "https://h", header: "Bearer ***" });
  expect([await get(".host"), await get(".apiKey"), await get(".header")]).toEqual(["h", "sk_12345", "Bearer ***"]);
});

it.each(["--project databse.code -hunter2", "--profile w databse.code -hunter2", "database.TOKEN=hunter2"])(
  "quotes no value after the slip in config set %s",
  async (words) => {
    const { run } = setUp({}, { schema: z.record(z.string(), z.string()), profiles: true });
    const { exitCode, stderr } = await run(`config set ${words}`, { input: "piped\n" });
    expect([exitCode, stderr]).toEqual([2, expect.not.stringContaining("hunter")]);
  },
);
