// A first small table in a fresh process: node cold-table.mjs <library> <cell>

const [library = "", cell = ""] = process.argv.slice(2);
const rows = [
  ["Name", "Value"],
  ["a", cell],
  ["b", "2"],
];

if (library === "njia") {
  const { createApp } = await import("njia");
  const app = createApp({ name: "bench" });
  app
    .map("")
    .withHandler((_args, { terminal }) =>
      terminal.writeTable((table) => table.addColumn("Name").addColumn("Value").addRows(rows.slice(1))),
    );
  await app.run([]);
} else if (library === "table") {
  process.stdout.write((await import("table")).table(rows));
} else {
  const drawn = new (await import("cli-table3")).default();
  drawn.push(...rows);
  process.stdout.write(drawn.toString());
}
