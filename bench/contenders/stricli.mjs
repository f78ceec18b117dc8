/** @type {import("../work.mjs").Contender} */
export async function create(count, handler) {
  const { buildApplication, buildCommand, buildRouteMap, numberParser, run } = await import("@stricli/core");
  /** @type {Record<string, import("@stricli/core").Command<import("@stricli/core").CommandContext>>} */
  const routes = {};
  for (let index = 0; index < count; index++) {
    routes[`cmd${index}`] = buildCommand({
      /** @type {(flags: { force: boolean }, id: number, name: string) => void} */
      func: ({ force }, id, name) => handler(index, id, name, force),
      parameters: {
        flags: { force: { kind: "boolean", brief: "" } },
        positional: {
          kind: "tuple",
          parameters: [
            { parse: numberParser, brief: "" },
            { parse: String, brief: "" },
          ],
        },
      },
      docs: { brief: "" },
    });
  }
  const app = buildApplication(buildRouteMap({ routes, docs: { brief: "" } }), { name: "bench" });
  return (argv) => run(app, argv, { process });
}
