/** @type {import("../work.mjs").Contender} */
export async function create(count, handler) {
  const { defineCommand, runMain } = await import("citty");
  /** @type {import("citty").SubCommandsDef} */
  const subCommands = {};
  for (let index = 0; index < count; index++) {
    subCommands[`cmd${index}`] = defineCommand({
      args: { id: { type: "positional" }, name: { type: "positional" }, force: { type: "boolean" } },
      run: ({ args }) => handler(index, Number(args.id), args.name, args.force),
    });
  }
  const main = defineCommand({ meta: { name: "bench" }, subCommands });
  return (argv) => runMain(main, { rawArgs: argv });
}
