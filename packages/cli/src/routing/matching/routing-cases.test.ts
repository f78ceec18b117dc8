import { createApp, RouteError } from "njia";
import { runCli } from "njia/testing";
import { describe, expect, it } from "vitest";
import cases from "./routing-cases.json";

function appOf(routes, passThrough = []) {
  const app = createApp({ name: "app" });
  const runs = [];
  for (const [route, pattern] of routes.entries()) {
    const builder = app.map(pattern).withHandler((args) => void runs.push({ route, args }));
    if (passThrough.includes(route)) builder.passThrough();
  }
  return { app, runs };
}

const asJson = (value) =>
  JSON.parse(JSON.stringify(value, (_key, item) => (typeof item === "bigint" ? `${item}n` : item)));

describe.each(cases.sets)("$name", (set) => {
  it.each(set.cases)("$argv", async ({ argv, route, args, error, help }) => {
    const { app, runs } = appOf(set.routes, set.passThrough);
    const { exitCode, stdout, stderr } = await runCli(app, argv);
    expect(exitCode, stderr).toBe(error ? 2 : 0);
    expect(asJson(runs)).toEqual(error || help ? [] : [{ route, args }]);
    for (const word of error ?? []) expect(stderr).toContain(word);
    for (const word of help ?? []) expect(stdout).toContain(word);
    expect(error ? stdout : stderr).toBe("");
  });
});

it.each(cases.invalid)("refuses $routes", ({ routes, error }) => {
  const build = () => appOf(routes).app.build();
  expect(build).toThrow(RouteError);
  for (const word of error) expect(build).toThrow(word);
});
