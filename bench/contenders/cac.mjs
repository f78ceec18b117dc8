/** @type {import("../work.mjs").Contender} */
export async function create(count, handler) {
  const { cac } = await import("cac");
  const cli = cac("bench");
  for (let index = 0; index < count; index++) {
    cli
      .command(`cmd${index} <id> <name>`)
      .option("--force", "")
      .action((id, name, { force }) => handler(index, Number(id), name, force));
  }
  cli.help();
  return (argv) => cli.parse(["node", "bench", ...argv]);
}
