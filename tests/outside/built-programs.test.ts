// Programs with real packages do the same from their source and once built, on this Node and on the newest LTS.

import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { expectTwins, runBothWays } from "../support/built-twin.js";
import { folderWith, linkInto, RUNTIME } from "../support/processes.js";
import { NEWEST_LTS, tool } from "./programs.js";

const programs = ["programs.json", "more-programs.json", "folder-programs.json"].flatMap(
  (name) => JSON.parse(readFileSync(new URL(name, import.meta.url), "utf8")).programs,
);
const MORE = [
  {
    name: "pino with a transport of another package",
    main: 'import pino from "pino"; pino({ base: null, timestamp: false, transport: { target: "pino-pretty", options: { colorize: false } } }).info("hi");',
    packages: ["pino", "pino-pretty"],
  },
  {
    name: "a package in a worker",
    main: 'import { Worker } from "node:worker_threads"; new Worker(new URL("./w.mjs", import.meta.url));',
    files: { "w.mjs": 'import { parse } from "yaml"; console.log(parse("a: 1"));' },
    packages: ["yaml"],
  },
  {
    name: "a file of a package, found by import.meta.resolve",
    main: 'import { readFileSync } from "node:fs"; console.log(readFileSync(new URL(import.meta.resolve("yaml/package.json"))).length);',
    packages: ["yaml"],
  },
];

describe.each([
  ["this Node", RUNTIME],
  ["the newest LTS", NEWEST_LTS],
])("on %s", (_name, runtime) => {
  it.each([
    ["yargs", 'import yargs from "yargs"; yargs(process.argv.slice(2)).parse();'],
    ["meow", 'import meow from "meow"; meow("Usage", { importMeta: import.meta });'],
  ])("%s finds the project's version", (name, main) => {
    const cwd = folderWith({ "src/main.mjs": main, "package.json": '{"name":"p","version":"4.5.6"}' });
    const { built } = runBothWays(linkInto(cwd, { [name]: tool(name) }), {
      entry: "src/main.mjs",
      runtime,
      args: ["--version"],
    });
    expect(built).toEqual({ status: 0, stdout: "4.5.6\n", stderr: "" });
  });

  it.each([...programs, ...MORE])("$name", ({ name, main, files, packages = [], external = [] }) => {
    const cwd = folderWith({ "main.mjs": main, ...files });
    const placesOf = (names) => Object.fromEntries(names.map((name) => [name, tool(name)]));
    linkInto(cwd, placesOf(packages.map((spec) => spec.replace(/(?<=.)@.*/, ""))));
    expectTwins(cwd, {
      runtime,
      status: name.includes("never settles") ? 13 : Number(/exitCode = (\d+)/.exec(main)?.[1] ?? 0),
      external: placesOf(external),
    });
  });
});
