import { visibleWidth } from "njia/terminal";
import { runCli } from "njia/testing";
import { expect, it } from "vitest";
import { app } from "./app.js";

const titlesOf = (text) => text.match(/^\S[^:\n]*(?=:$)/gm);

it("lists 30 commands under their titles, on one screen", async () => {
  const { stdout } = await runCli(app, "--help");
  expect((await app.routes()).filter((route) => !route.fromPlugin)).toHaveLength(30);
  expect(titlesOf(stdout)).toEqual([
    "Get started",
    "Build and release",
    "Operate",
    "Resources",
    "Other commands",
    "Options",
  ]);
  expect(stdout.split("\n").length).toBeLessThan(50);
});

it.each([40, 80, 120])("lists 40 options under theirs, within %d columns", async (width) => {
  const { stdout } = await runCli(app, "deploy --help", { width });
  expect(titlesOf(stdout).slice(1, 6)).toEqual(["Build", "Rollout", "Resources", "Network and health", "Output"]);
  expect(stdout.match(/^ +(?:-\w, )?--\w/gm)).toHaveLength(42);
  expect(Math.max(...stdout.split("\n").map(visibleWidth))).toBeLessThanOrEqual(width);
});
