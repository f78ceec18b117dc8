// Bundles the workspace packages into `dist`, the contents of the one package that users install.

import { rmSync } from "node:fs";
import { writeBundlerEntries } from "./bundler-entries.mjs";
import { buildCode } from "./code.mjs";
import { buildDeclarations } from "./declarations.mjs";
import { DIST } from "./dist.mjs";
import { buildLayout } from "./layout.mjs";

rmSync(DIST, { recursive: true, force: true });
await buildLayout();
await buildCode();
writeBundlerEntries();
buildDeclarations();
