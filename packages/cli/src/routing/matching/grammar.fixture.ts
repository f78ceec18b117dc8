import { createApp } from "njia";
import { runCli } from "njia/testing";

/** An app whose handlers return their route's index and their arguments. A route is a pattern, or one with a set-up. */
export function appOf(routes, setUp = (app) => app) {
  const app = createApp({ name: "app", version: "1.2.3" });
  setUp(app);
  for (const [index, route] of [routes].flat().entries()) {
    const { pattern, options = {}, call } = typeof route === "string" ? { pattern: route } : route;
    const builder = app.map(pattern).withOptions(options);
    if (call) builder[call]();
    builder.withHandler((args) => ({ route: index, ...args }));
  }
  return app;
}

/** What a line comes to: the handler's value, the text of help or of a built-in word, or the error with its code. */
export async function outcome(app, line, env) {
  const { value, error, stdout, stderr } = await runCli(app, line, { env });
  return error ? `${error.code}: ${stderr}` : (value ?? stdout);
}
