import { expect, it } from "vitest";
import { setUp, USER, USER_YAML } from "./editing.fixture.js";

it.each([
  ["database.peers.", ["plain", "h:80"]],
  ["'database.peers.h\\:8", ["h:80"]],
  ["database:peers:", ["plain", "h:80", "a.b", "a.b:80"]],
])("completes %s to keys that name what the file holds", async (typed, found) => {
  const peers = Object.fromEntries(["plain", "h:80", "a.b", "a.b:80"].map((name) => [name, { user: name }]));
  const { run, tab } = setUp({ [USER]: JSON.stringify({ database: { peers } }) });
  const values = [];
  for (const key of await tab(`config get ${typed}`)) values.push((await run(["config", "get", key])).stdout.trim());
  expect(values).toEqual(found);
});

it("completes a value's choices, and gives a default while the config is invalid", async () => {
  const { run, tab } = setUp();
  expect([await tab("config set database.mode "), await tab("config set database.ssl ")]).toEqual([
    ["ro", "rw"],
    ["true", "false"],
  ]);
  expect((await run("config get database.port")).stdout).toBe("5432\n");
});

it("completes a profile as a key, and the keys inside it", async () => {
  const file = "profiles: { work: { database: { peers: { a: { user: me } } } }, home: {} }";
  const { tab } = setUp({ [USER_YAML]: file }, { profiles: true });
  expect(await tab("config unset profiles.w")).toEqual(["profiles.work"]);
  expect(await tab("config set profiles.work.database.pe")).toEqual(["profiles.work.database.peers.a.user"]);
  expect(await tab("config set profiles.work.database.mode ")).toEqual(["ro", "rw"]);
});
