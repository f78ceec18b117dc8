import { readdirSync } from "node:fs";
import { createApp } from "njia";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";
import { folderWith } from "../../../../../tests/support/processes.js";
import { appFolders } from "./user-folders.js";

const SUPPORT = "/h/Library/Application Support/shop";

it.each([
  ["linux", { HOME: "/h" }, ["/h/.config/shop", "/h/.local/share/shop", "/h/.cache/shop", "/h/.local/state/shop"]],
  [
    "linux",
    { HOME: "/h", XDG_DATA_HOME: "/d", XDG_CACHE_HOME: "relative" },
    ["/h/.config/shop", "/d/shop", "/h/.cache/shop", "/h/.local/state/shop"],
  ],
  ["darwin", { HOME: "/h" }, [SUPPORT, SUPPORT, "/h/Library/Caches/shop", SUPPORT]],
  ["win32", { APPDATA: "/r", LOCALAPPDATA: "/l" }, ["/r/shop", "/l/shop", "/l/shop/Cache", "/l/shop"]],
])("follows the convention of %s with %j", (platform, env, folders) => {
  expect(Object.values(appFolders("shop", env, platform))).toEqual(folders);
});

it("follows the run's variables, creates nothing, and names a variable that it lacks", async () => {
  const app = createApp({ name: "shop" });
  app.map("").withHandler((_args, { folders }) => folders.data);
  const home = folderWith();
  expect((await runCli(app, "", { env: { XDG_DATA_HOME: home } })).value).toBe(`${home}/shop`);
  expect(readdirSync(home)).toEqual([]);
  expect((await runCli(app, "", { env: {} })).stderr).toContain("set the variable HOME");
});
