import { chmodSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { node, projectWith, RUNTIME, run } from "../support/processes.js";

// Root may read anything, so the program gives that up once it has loaded its code.
const MAIN = `import { createApp } from "njia"; import { config } from "njia/config"; import { z } from "zod";
const app = createApp({ name: "shop" }).use(config({ files: [".env"], sections: { a: { schema: z.unknown() } } }));
app.map("").withHandler(() => "ran");
if (process.env.AS_NOBODY && process.getuid() === 0) {
  await app.run(["--config", "missing.json"], { terminal: new (await import("njia/testing")).TestTerminal() });
  process.setuid(65534);
}
await app.run();`;
const MiB = 1024 * 1024;
const fill = (unit, size = 9.5 * MiB) => unit.repeat(size / unit.length);
const keys = (line) => Array.from({ length: 700_000 }, (_, index) => line(index.toString(36))).join("");
const bomb = (use) =>
  Array.from(
    { length: 30 },
    (_, level) => `l${level}: &l${level} ${level ? use(`*l${level - 1}`) : "{ x: 1 }"}\n`,
  ).join("");

it.each([
  ["json", () => fill(" ", 10 * MiB + 1), "larger than 10 MiB"],
  ["json", () => fill("["), "nested more than 100 levels"],
  ["json", () => `[${fill("{},")}]`, "more than 200,000 values"],
  ["yaml", () => bomb((alias) => `[${Array(9).fill(alias)}]`), "aliases expand"],
  ["yaml", () => bomb((alias) => `{ <<: [${Array(9).fill(alias)}] }`), "aliases expand"],
  ["yaml", () => "[".repeat(100_000), "nested more than 100 levels"],
  ["yaml", () => `a: [${fill("0,")}]`, "more than 200,000 values"],
  ["yaml", () => `a: [x#y, ${fill("0,")}]`, "more than 200,000 values"],
  ["yaml", () => `a: ['"', ${fill("0,")}'"']`, "more than 200,000 values"],
  ["yaml", () => fill("-\n"), "more than 200,000 values"],
  ["yaml", () => keys((key) => `k${key}: 1\n`), "more than 200,000 values"],
  ["yaml", () => `a: [${"{},".repeat(199_999)}0, 0]`, "more than 200,000 values"],
  [
    "toml",
    () =>
      keys((key) => `k${key}=1\n`)
        .slice(0, 3_000_000)
        .replace(/k[^=]*=?$/, ""),
    "more than 200,000 values",
  ],
  ["toml", () => `a = [${"[],".repeat(400_000)}]`, "more than 200,000 values"],
  ["toml", () => `a = ${"[".repeat(100_000)}`, "nested more than 100 levels"],
  ["toml", () => `${fill("a.")}a = 1`, "more than 200,000 values"],
  ["toml", () => `${"a.".repeat(399_000)}a = 1`, "nested more than 100 levels"],
  ["toml", () => fill("[[a]]\n"), "more than 200,000 values"],
  ["toml", () => keys((key) => `k${key}=1\n`), "more than 200,000 values"],
])("refuses %s past the limits under a 256 MB heap (%#)", (extension, content, cause) => {
  const cwd = projectWith({ "main.js": MAIN, [`shop.config.${extension}`]: content() }, ["zod"]);
  const { status, stderr } = node(["--max-old-space-size=256", "main.js"], { cwd });
  expect([status, stderr.slice(0, 500)]).toEqual([78, expect.stringContaining(cause)]);
});

it.each([
  ["json", `{"a": "${fill("x, y. ")}"}`],
  ["yaml", `${fill("# a, b. c\n")}a: 1`],
  ["toml", `a = "${fill("x y ")}"`],
])("reads nearly 10 MiB of %s under the same heap", (extension, content) => {
  const cwd = projectWith({ "main.js": MAIN, [`shop.config.${extension}`]: content }, ["zod"]);
  expect(node(["--max-old-space-size=256", "main.js"], { cwd })).toMatchObject({ status: 0, stdout: "ran\n" });
});

it("names a file that it has no permission to read", () => {
  const cwd = projectWith({ "main.js": MAIN, "shop.config.json": "{}" }, ["zod"]);
  chmodSync(join(cwd, "shop.config.json"), 0o000);
  for (const folder of [cwd, join(cwd, "..")]) chmodSync(folder, 0o755);
  const { status, stderr } = node(["main.js"], { cwd, env: { AS_NOBODY: "1" } });
  expect([status, stderr]).toEqual([
    78,
    `error: invalid configuration\n  ${cwd}/shop.config.json: there is no permission to read it\n`,
  ]);
});

const variables = (count, line) => Array.from({ length: count }, (_, index) => `${line(index)}\n`).join("");

it.each([
  [78, () => variables(330_000, (index) => `SHOP_A__K${index}=1`)],
  [78, () => variables(30_000, (index) => `SHOP_A__K${index}${"__B".repeat(90)}=1`)],
  [78, () => `SHOP_A=${fill(",")}`],
  [0, () => variables(199_000, (index) => `SHOP_A__K${index}=1`)],
  [0, () => fill("a=1\n")],
])("ends with %d for a large .env under the same heap (%#)", (code, content) => {
  const cwd = projectWith({ "main.js": MAIN, ".env": content() }, ["zod"]);
  const { status, stderr } = node(["--max-old-space-size=256", "main.js"], { cwd });
  expect([status, stderr.slice(0, 300)]).toEqual([
    code,
    code ? expect.stringContaining("more than 200,000 values") : "",
  ]);
});

it("reads a pipe, once for all the commands of a REPL", () => {
  const main = MAIN.replace(
    'app.map("").withHandler(() => "ran")',
    'app.addRepl().map("a").withHandler((_, { services }) => services.config.a)',
  );
  const cwd = projectWith({ "main.js": main }, ["zod"]);
  const script = `printf 'a\\na\\n' | "${RUNTIME}" main.js --config <(echo 'a = "one"') -i`;
  expect(run("bash", ["--norc", "-c", script], { cwd })).toEqual({ status: 0, stdout: "one\none\n", stderr: "" });
  expect(node(["main.js", "a", "--config", "/dev/stdin"], { cwd, input: "a: two" }).stdout).toBe("two\n");
});
