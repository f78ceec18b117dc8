import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { expect, it } from "vitest";
import { folderWith, node, ROOT, run } from "../support/processes.js";
import { BUN, DEMO, expectAllWorks, tool, withPackage } from "./programs.js";

const rollupConfig = (
  output,
) => `import { nodeResolve } from "${pathToFileURL(tool("@rollup/plugin-node-resolve/dist/es/index.js"))}";
export default { input: "main.mjs", external: /^node:/, plugins: [nodeResolve()], output: ${JSON.stringify(output)} };`;
const project = () =>
  withPackage({
    ...DEMO,
    "split.config.mjs": rollupConfig({ dir: "out", entryFileNames: "main.mjs", chunkFileNames: "[name].mjs" }),
    "inline.config.mjs": rollupConfig({ file: "out/main.mjs", inlineDynamicImports: true }),
  });

const esbuild = join(ROOT, "node_modules/.bin/esbuild");
const rolldown = [process.execPath, join(ROOT, "node_modules/rolldown/bin/cli.mjs")];
const rollup = [process.execPath, tool("rollup/dist/bin/rollup")];

it.each([
  ["esbuild as ESM", [esbuild], "main.mjs --bundle --platform=node --format=esm --outfile=out/main.mjs", "main.mjs"],
  ["esbuild as CJS", [esbuild], "unawaited.mjs --bundle --platform=node --outfile=out/main.cjs", "main.cjs"],
  [
    "esbuild, minified from CJS",
    [esbuild],
    "main.cjs --bundle --platform=node --minify --outfile=out/main.cjs",
    "main.cjs",
  ],
  [
    "esbuild with conditions",
    [esbuild],
    "main.mjs --bundle --platform=node --format=esm --conditions=x --outfile=out/main.mjs",
    "main.mjs",
  ],
  ["rolldown", rolldown, "main.mjs --platform node --dir out", "main.js"],
  ["Rollup", rollup, "--config split.config.mjs", "main.mjs"],
  ["Rollup into one file", rollup, "--config inline.config.mjs --input unawaited.mjs", "main.mjs"],
  [
    "webpack",
    [process.execPath, tool("webpack/bin/webpack.js")],
    "./main.mjs --target node --mode production -o out",
    "main.js",
  ],
  ["ncc", [process.execPath, tool("@vercel/ncc/dist/ncc/cli.js")], "build main.mjs --no-cache -o out", "index.mjs"],
  ["bun build", [BUN], "build main.mjs --target node --outfile out/main.mjs", "main.mjs"],
  ["bun build --compile", [BUN], "build main.mjs --compile --outfile out/main", "main"],
])("%s makes a program that runs alone", (name, [command, ...first], line, result) => {
  const cwd = project();
  const built = run(command, [...first, ...line.split(" ")], { cwd, env: { HOME: cwd } });
  expect(built.status, built.stdout + built.stderr).toBe(0);
  expect(built.stdout + built.stderr).not.toMatch(/warning|\(!\)/i);

  const alone = folderWith();
  cpSync(join(cwd, "out"), alone, { recursive: true });
  if (name === "rolldown") writeFileSync(join(alone, "package.json"), '{ "type": "module" }');
  const program = join(alone, result);
  expectAllWorks((args, options) =>
    result === "main" ? run(program, args, options) : node([program, ...args], options),
  );
});

it("Rollup's one file of a small app shows help only without a top-level await, as the manual says", () => {
  const helpAfter = (word) => {
    const cwd = project();
    writeFileSync(join(cwd, "main.mjs"), `import { createApp } from "njia"; ${word} createApp({ name: "a" }).run();`);
    node([rollup[1], "--config", "inline.config.mjs"], { cwd });
    return node(["out/main.mjs", "--help"], { cwd }).status;
  };
  expect([helpAfter("await"), helpAfter("void")]).toEqual([1, 0]);
});

it("a hello-world carries no live output, config or test kit", () => {
  const cwd = withPackage({
    "main.mjs": 'import { createApp } from "njia"; createApp().map("").withHandler(() => "hi").done().run();',
  });
  const outfile = join(cwd, "out.mjs");
  buildSync({ entryPoints: [join(cwd, "main.mjs")], bundle: true, platform: "node", format: "esm", outfile });
  expect(node([outfile]).stdout).toBe("hi\n");
  const code = readFileSync(outfile, "utf8");
  const marks = ["function addTask", "not valid YAML", "TestDevice", "class extends BaseConsole"];
  expect(marks.filter((mark) => code.includes(mark))).toEqual(["class extends BaseConsole"]);
});

it.each(["server", "sdk"])("esbuild bundles an MCP server when only @modelcontextprotocol/%s is installed", (name) => {
  const cwd = withPackage({
    "main.mjs": `import { createApp } from "njia"; import { mcp } from "njia/mcp";
createApp().use(mcp()).map("greet").asQuery().withHandler(() => "hi").done().run();`,
  });
  const scope = "node_modules/@modelcontextprotocol";
  mkdirSync(join(cwd, scope));
  symlinkSync(join(ROOT, scope, name), join(cwd, scope, name));
  const outfile = join(folderWith(), "out.cjs");
  buildSync({ entryPoints: [join(cwd, "main.mjs")], bundle: true, platform: "node", outfile, logLevel: "silent" });

  const hello = { protocolVersion: "2025-06-18", capabilities: {}, clientInfo: { name: "test", version: "1" } };
  const input = [
    { id: 1, method: "initialize", params: hello },
    { method: "notifications/initialized" },
    { id: 2, method: "tools/call", params: { name: "greet" } },
  ].map((message) => `${JSON.stringify({ jsonrpc: "2.0", ...message })}\n`);
  const answers = node([outfile, "mcp"], { input: input.join("") })
    .stdout.trim()
    .split("\n");
  expect(JSON.parse(answers.at(-1))).toMatchObject({ id: 2, result: { content: [{ type: "text", text: "hi" }] } });
});
