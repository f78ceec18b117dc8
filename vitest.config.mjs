import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { ENTRIES, specifierOf } from "./scripts/entries.mjs";

const alias = Object.entries(ENTRIES).map(([entry, source]) => ({
  find: new RegExp(`^${specifierOf(entry)}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}));
const shared = { env: { TZ: "UTC" }, testTimeout: 60_000, hookTimeout: 300_000 };
const built = { ...shared, server: { deps: { external: [/\/dist\//] } } };

export default defineConfig({
  test: {
    // By default one core is left idle, which on a small machine is half of it.
    maxWorkers: availableParallelism(),
    projects: [
      // The packages' own tests run on the source; all others on the built package, as users do.
      { resolve: { alias }, test: { ...shared, name: "packages", include: ["packages/*/src/**/*.test.ts"] } },
      { test: { ...built, name: "built", include: ["tests/*.test.ts", "tests/types/*.test.ts"] } },
      { test: { ...built, name: "slow", include: ["tests/slow/*.test.ts"] } },
      { test: { ...built, name: "outside", include: ["tests/outside/**/*.test.ts"], testTimeout: 300_000 } },
      // Inlining lets `discoverEndpoints` import TypeScript files through vitest.
      {
        test: { ...shared, name: "samples", include: ["samples/**/*.test.ts"], server: { deps: { inline: ["njia"] } } },
      },
    ],
  },
});
