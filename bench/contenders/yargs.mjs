/** @type {import("../work.mjs").Contender} */
export async function create(count, handler) {
  const { default: yargs } = await import("yargs");
  const cli = yargs().scriptName("bench");
  for (let index = 0; index < count; index++) {
    cli.command(`cmd${index} <id> <name>`, "", { force: { type: "boolean" } }, ({ id, name, force }) =>
      handler(index, id, name, force),
    );
  }
  return (argv) => cli.parse(argv);
}
