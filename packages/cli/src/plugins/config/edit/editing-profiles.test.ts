import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { load } from "../config.fixture.js";
import { setUp, USER_YAML } from "./editing.fixture.js";

describe("with profiles", () => {
  const FILE = "database: { host: a }\n";

  it("writes into the typed one and creates it, then into the chosen one", async () => {
    const { run, text, tab } = setUp({ [USER_YAML]: FILE }, { profiles: true });
    expect((await run("config set profile work")).exitCode).toBe(2);
    await run("config set --profile work database.port 1");
    expect(await tab("config set profile ")).toEqual(["work"]);
    await run("config set profile work");
    expect((await run("config set database.host b")).stderr).toBe(
      `Set database.host in the profile 'work' in ./${USER_YAML}\n`,
    );
    expect((await run("config set --profile= database.host c")).stderr).not.toContain("warning");
    expect(text(USER_YAML)).toBe(
      "database: { host: c }\nprofiles:\n  work:\n    database:\n      port: 1\n      host: b\nprofile: work\n",
    );
    const get = async (key) => (await run(`config get ${key}`)).stdout;
    expect([await get("profile"), await get("database.host"), await get("profiles.work.database.port")]).toEqual([
      "work\n",
      "b\n",
      "1\n",
    ]);
    expect((await run("config set profile work", { env: { SHOP_PROFILE: "x" } })).stderr).toContain(
      "overruled by the variable",
    );
  });

  it.each([
    ["--profile wrok database.port", "warning: the profile 'wrok' is new. Did you mean 'work'?"],
    ["profiles.wrok.database.port", "warning: the profile 'wrok' is new. Did you mean 'work'?"],
    ["--profile work database.port", undefined],
    ["--profile staging database.port", undefined],
  ])("warns of a new one only if its name is nearly another's: %s", async (words, warning) => {
    const { run } = setUp({ [USER_YAML]: `${FILE}profiles: { work: {} }\n` }, { profiles: true });
    const { exitCode, stderr } = await run(`config set ${words} 1`);
    expect([exitCode, stderr.match(/^warning.*/m)?.[0]]).toEqual([0, warning]);
  });

  it("writes nowhere under an unknown one, which can still be unchosen", async () => {
    const { run, text } = setUp({ [USER_YAML]: `profile: gone\n${FILE}` }, { profiles: true });
    for (const words of ["set database.port 1", "get database.host", "unset database.host"])
      expect((await run(`config ${words}`)).exitCode).toBe(78);
    await run("config unset profile");
    expect(text(USER_YAML)).toBe(FILE);
  });

  it("keeps one whose last key is removed, until it is removed itself", async () => {
    const { run, text } = setUp({ "xdg/shop/config.toml": "profiles.work.database.port = 1\n" }, { profiles: true });
    await run("config unset --profile work database.port");
    expect((await run("config set profile work")).exitCode).toBe(0);
    expect((await run("config unset profiles.work")).stderr).toContain("now invalid: there is no profile 'work'");
    expect(text("xdg/shop/config.toml")).not.toContain("work =");
  });
});

it("writes no plain setting while a file that may choose a profile cannot be read", async () => {
  const { run } = setUp({ "shop.config.yaml": "profile: w\n[" }, { profiles: true });
  expect((await run("config set database.host a")).exitCode).toBe(78);
  expect((await run("config set --profile= database.host a")).exitCode).toBe(0);
});

it("warns of choosing a project's profile for everywhere, and names the way out", async () => {
  const { app, cwd, run } = setUp({ "shop.config.yaml": "profiles: { dev: {} }", "other/x": "" }, { profiles: true });
  expect((await run("config set profile dev")).stderr).toContain("is only in ./shop.config.yaml");
  const elsewhere = await load(app, { cwd: join(cwd, "other"), env: { XDG_CONFIG_HOME: join(cwd, "xdg") } });
  expect(elsewhere.stderr).toContain("'config unset profile'");
});

it.each(["get profiles", "unset profiles", "get profiles.work"])("names the profiles for config %s", async (words) => {
  const { run } = setUp({ [USER_YAML]: "profiles: { work: {}, home: {} }" }, { profiles: true });
  const { exitCode, stderr } = await run(`config ${words}`);
  expect([exitCode, stderr]).toEqual([2, expect.stringContaining("The profiles are: 'work', 'home'")]);
});
