// Writes a million rows as CSV to stdout: through a listing, or with the library alone.

import { pipeline } from "node:stream/promises";

async function* rows() {
  for (let id = 0; id < 1_000_000; id++) yield { id, title: `Row ${id}, of many`, state: "open", score: id / 4 };
}

if (process.argv[2] === "njia") {
  const [{ createApp }, { listing }] = await Promise.all([import("njia"), import("njia/listing")]);
  const app = createApp();
  app
    .map("list")
    .withHandler(rows)
    .withView(listing(["id", "title", "state", "score"]));
  await app.run(["list", "--format", "csv"]);
} else {
  const { stringify } = await import("csv-stringify");
  await pipeline(rows(), stringify({ header: true, record_delimiter: "windows" }), process.stdout);
}
