// Programs with real packages do the same from their source and once built, on this Node and on the newest LTS.

import { readFileSync } from "node:fs";
import { describe, it } from "vitest";
import { expectTwins } from "../support/built-twin.js";
import { folderWith, linkInto, RUNTIME } from "../support/processes.js";
import { NEWEST_LTS, tool } from "./programs.js";

const { programs } = JSON.parse(readFileSync(new URL("programs.json", import.meta.url), "utf8"));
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
  it.each([...programs, ...MORE])("$name", ({ name, main, files, packages = [], external = [] }) => {
    const cwd = folderWith({ "main.mjs": main, ...files });
    const placesOf = (names) => Object.fromEntries(names.map((name) => [name, tool(name)]));
    linkInto(cwd, placesOf(packages.map((spec) => spec.replace(/(?<=.)@.*/, ""))));
    expectTwins(cwd, { runtime, status: name.includes("never settles") ? 13 : 0, external: placesOf(external) });
  });
});
