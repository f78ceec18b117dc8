import { createApp } from "njia";
import { runCli } from "njia/testing";
import { describe, expect, it } from "vitest";
import { tools } from "./real-clis.json";

function appOf({ name, version, options = {}, calls = [], routes }) {
  const app = createApp({ name, version }).withOptions(options);
  for (const call of calls) app[call]();
  for (const [index, { pattern, options = {}, calls = [] }] of routes.entries()) {
    const route = app.map(pattern).withOptions(options);
    for (const call of calls) route[call]();
    route.withHandler((args) => ({ route: index, args }));
  }
  return app;
}

describe.each(tools)("$name", (tool) => {
  it.each(tool.cases)("$line", async ({ line, env, route, args = {}, error, help }) => {
    const { exitCode, value, stdout, stderr } = await runCli(appOf(tool), line, { env });
    expect(exitCode, stderr).toBe(error ? 2 : 0);
    expect(value?.route).toBe(route);
    for (const [key, expected] of Object.entries(args)) expect(value.args).toHaveProperty([key], expected ?? undefined);
    for (const word of error ?? []) expect(stderr).toContain(word);
    for (const word of help ?? []) expect(stdout).toContain(word);
  });
});
