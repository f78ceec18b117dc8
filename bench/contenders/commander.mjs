/** @type {import("../work.mjs").Contender} */
export async function create(count, handler) {
  const { Command } = await import("commander");
  const program = new Command("bench");
  for (let index = 0; index < count; index++) {
    program
      .command(`cmd${index} <id> <name>`)
      .option("--force")
      .action((id, name, { force }) => handler(index, Number(id), name, force));
  }
  return (argv) => program.parse(argv, { from: "user" });
}
