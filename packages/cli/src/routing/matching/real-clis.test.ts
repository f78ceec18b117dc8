import { createApp } from "njia";
import { runCli } from "njia/testing";
import { describe, expect, it } from "vitest";
import more from "./more-clis.json";
import real from "./real-clis.json";

/** A call is a method's name, alone or with its arguments. */
function make(builder, calls) {
  for (const [method, ...args] of calls.map((call) => [call].flat())) builder[method](...args);
}

function appOf({ name, version, options = {}, calls = [], routes }) {
  const app = createApp({ name, version }).withOptions(options);
  make(app, calls);
  for (const [index, { pattern, options = {}, calls = [] }] of routes.entries()) {
    const route = app.map(pattern).withOptions(options);
    make(route, calls);
    route.withHandler((args, { tokens }) => ({ route: index, args, tokens }));
  }
  return app;
}

describe.each([...real.tools, ...more.tools])("$name", (tool) => {
  it.each(tool.cases)("$line", async ({ line, env, route, args = {}, error, help, tokens }) => {
    const { exitCode, value, stdout, stderr } = await runCli(appOf(tool), line, { env });
    expect(exitCode, stderr).toBe(error ? 2 : 0);
    expect(value?.route).toBe(route);
    for (const [key, expected] of Object.entries(args)) expect(value.args).toHaveProperty([key], expected ?? undefined);
    if (tokens) expect(value.tokens.map(({ key, text }) => [key, text])).toEqual(tokens);
    for (const word of error ?? []) expect(stderr).toContain(word);
    for (const word of help ?? []) expect(stdout).toContain(word);
  });
});
