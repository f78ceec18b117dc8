// Writes a million rows as CSV to stdout: through a listing, or with the library alone.

import { once } from "node:events";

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
  // Njia writes 512 rows at a time, and so does its peer.
  const { stringify } = await import("csv-stringify/sync");
  /** @type {object[]} */
  let batch = [];
  let header = true;
  const flush = async () => {
    const text = stringify(batch, { header, record_delimiter: "windows" });
    [batch, header] = [[], false];
    if (!process.stdout.write(text)) await once(process.stdout, "drain");
  };
  for await (const row of rows()) if (batch.push(row) === 512) await flush();
  await flush();
}
