// The order of the folders in docs/architecture.md: each may import only those after it.

import { readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { describe, expect, it } from "vitest";
import { ROOT } from "./support/processes.js";

const LAYERS = {
  "cli/src/run": [
    ...[
      "run.test.ts",
      "stopping.test.ts",
      "start-run.ts",
      "complete-line.ts",
      "command",
      "decide",
      "printing",
      "own-process.ts",
      "run.ts",
    ],
    ...["app-definition.ts", "repl-options.ts", "files", "services", "process"],
  ],
  "cli/src": [
    "index.ts",
    "internal.ts",
    "plugins",
    "plugin-host.ts",
    "app",
    "repl",
    "run",
    "explain",
    "routing",
    "messages",
    "errors.ts",
  ],
  "terminal/src": [
    ...["index.ts", "internal.ts", "prompts", "editor", "child", "live", "terminal", "device", "widgets", "text"],
    ...["errors.ts", "messages", "optional-peer.ts"],
  ],
};

describe.each(Object.entries(LAYERS))("packages/%s", (name, layers) => {
  const source = join(ROOT, "packages", name);
  const rankOf = (path) => layers.indexOf(path.split("/")[0].replace(/\.js$/, ".ts"));

  it("has these folders and no others", () => {
    expect(readdirSync(source).toSorted()).toEqual(layers.toSorted());
  });

  it("has no import that leads upwards, or out of the package", () => {
    const files = readdirSync(source, { recursive: true }).filter((file) => /(?<!\.test|\.fixture)\.ts$/.test(file));
    const imports = files.flatMap((file) =>
      Array.from(readFileSync(join(source, file), "utf8").matchAll(/(?:from |import\()"(\.[^"]*)"/g), ([, path]) => [
        file,
        posix.join(file, "..", path),
      ]),
    );
    expect(imports.length).toBeGreaterThan(50);
    expect(
      imports.filter(
        ([file, target]) => rankOf(target) < rankOf(file) && !(name.endsWith("run") && target.startsWith("..")),
      ),
    ).toEqual([]);
  });
});

it("lets plugins reach a running command and the terminal's insides through plugin-host.ts alone", () => {
  const plugins = join(ROOT, "packages/cli/src/plugins");
  const imports = readdirSync(plugins, { recursive: true })
    .filter((file) => /(?<!\.test|\.fixture)\.ts$/.test(file))
    .flatMap((file) =>
      Array.from(readFileSync(join(plugins, file), "utf8").matchAll(/(?:from |import\()"([^"]*)"/g), ([, path]) => [
        file,
        path,
      ]),
    );
  expect(imports.filter(([, path]) => path.endsWith("/plugin-host.js")).length).toBeGreaterThan(10);
  expect(imports.filter(([, path]) => /terminal\/internal|\/run\/(?:command\/|printing\/|run\.js)/.test(path))).toEqual(
    [],
  );
});
