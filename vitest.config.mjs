import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import { ENTRIES, specifierOf, WORKSPACE_IMPORTS } from "./scripts/entries.mjs";

const sources = [
  ...Object.entries(ENTRIES).map(([entry, source]) => [specifierOf(entry), source]),
  ...Object.entries(WORKSPACE_IMPORTS),
];
const alias = sources.map(([specifier, source]) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: fileURLToPath(new URL(source, import.meta.url)),
}));
const shared = { env: { TZ: "UTC" }, testTimeout: 60_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    projects: [
      // The packages' own tests run on the source; all others on the built package, as users do.
      { resolve: { alias }, test: { ...shared, name: "packages", include: ["packages/*/src/**/*.test.ts"] } },
      {
        test: {
          ...shared,
          name: "built",
          include: ["tests/**/*.test.ts"],
          exclude: ["**/node_modules/**", "**/fixtures/**"],
          server: { deps: { external: [/\/dist\//] } },
        },
      },
      // Inlining lets `discoverEndpoints` import TypeScript files through vitest.
      {
        test: { ...shared, name: "samples", include: ["samples/**/*.test.ts"], server: { deps: { inline: ["njia"] } } },
      },
    ],
  },
});
