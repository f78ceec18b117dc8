// A listing in a real process: pipes, memory, Tab, a pager and MCP.

import { spawnSync } from "node:child_process";
import { expect, it } from "vitest";
import { connectTo } from "./support/mcp-client.js";
import { cleanEnv, node, projectWith, RUNTIME } from "./support/processes.js";
import { openNode } from "./support/pty.js";

const cwd = projectWith({
  "main.js": `import { createApp } from "njia"; import { listing } from "njia/listing";
    import { completion } from "njia/completion"; import { mcp } from "njia/mcp";
    const app = createApp({ name: "app" }).use(completion()).use(mcp());
    const view = listing(["id", "name"], { paged: true });
    app.map("few").asQuery().withHandler(() => [{ id: 1, name: "a" }, { id: 2, name: "b" }]).withView(view);
    app.map("many <count:int>").asQuery().withHandler(async function* ({ count }) {
      for (let id = 0; id < count; id++) yield { id, name: "row " + id };
    }).withView(view);
    await app.run();`,
});
const shell = (script) =>
  spawnSync("bash", ["--norc", "-o", "pipefail", "-c", script, RUNTIME], { cwd, env: cleanEnv(), encoding: "utf8" });

it("streams a million rows to CSV under a 48 MB heap", () => {
  const { stdout } = shell('"$0" --max-old-space-size=48 main.js many 1000000 --format csv | tail -1');
  expect(stdout).toBe("999999,row 999999\r\n");
});

it.each(["table", "csv", "tsv"])("ends quietly when the reader of %s has had enough", (format) => {
  const { stdout, stderr, status } = shell(`"$0" main.js many 1000000000 --format ${format} | head -1`);
  expect({ stdout, stderr, status }).toEqual({
    stdout: expect.stringMatching(/^id.*name\s+$/),
    stderr: "",
    status: 141,
  });
});

it("completes the fields", () => {
  const tab = (...words) => node(["main.js", "__complete", "fish", ["app few", ...words].join(" ")], { cwd }).stdout;
  expect(tab("--fields", "id,n")).toContain("id,name");
  expect(tab("--sort", "id,-n")).toContain("id,-name");
});

it("pages a tall table, and never CSV", async () => {
  for (const [format, first] of [
    ["table", "> id  name"],
    ["csv", "id,name"],
  ]) {
    const pty = openNode(["main.js", "many", "30", "--format", format], { cwd, env: { PAGER: "sed 's/^/> /'" } });
    await pty.ended;
    expect(pty.lines()[0]).toBe(first);
  }
});

it("gives a tool fields and sort alone", async () => {
  const { tools, call } = await connectTo("main.js", { cwd });
  expect(Object.keys(tools.few.inputSchema.properties)).toEqual(["fields", "sort"]);
  const { content } = await call("few", { fields: ["name"], sort: ["-id"] });
  expect([content[0].text, JSON.parse(content[1].text)]).toEqual(["name\nb\na", [{ name: "b" }, { name: "a" }]]);
  expect((await call("many", { count: 2, fields: ["id"], sort: ["-id"] })).text).toBe("id\n 1\n 0");
});
