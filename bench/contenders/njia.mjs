/** @type {import("../work.mjs").Contender} */
export async function create(count, handler) {
  const { createApp } = await import("njia");
  const app = createApp({ name: "bench" });
  for (let index = 0; index < count; index++) {
    app
      .map(`cmd${index} <id:int> <name> --force`)
      .withHandler(({ id, name, force }) => handler(index, id, name, force));
  }
  return (argv) => app.run(argv);
}
