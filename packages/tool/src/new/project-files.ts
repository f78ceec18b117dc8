export const VENDOR = "vendor/njia";

const PATTERN = '"greet <name=world|Whom to greet> --loud,-l|Shout it"';
const HANDLER = `({ name, loud }) => {
  const greeting = \`Hello, \${name}!\`;
  return { greeting: loud ? greeting.toUpperCase() : greeting };
}`;

function json(value: object): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}

function indented(code: string): string {
  return code.replaceAll("\n", "\n  ");
}

/** The build of a project from 0.2 or 0.3. */
export const FORMER_BUILD: string = "njia build src/main.ts --out dist";
const BUILD = `${FORMER_BUILD} --try=--help`;

export const SCRIPTS: Readonly<Record<"dev" | "prestart" | "start" | "test" | "check" | "build" | "prepare", string>> =
  {
    dev: "tsx src/main.ts",
    prestart: `${BUILD} --quiet`,
    start: "node dist/main.cjs",
    test: "vitest run",
    check: "tsc && njia check src/app.ts",
    build: BUILD,
    // npm runs it before it packs, and at each install. Under --omit=dev there is no command `njia`, so its file is named.
    prepare: `${BUILD.replace("njia", `node ${VENDOR}/dist/tool/main.js`)} --quiet`,
  };

/** The build holds all that it needs, so nothing is a dependency of the command itself. */
export const TOOLS = {
  "@types/node": "^20.19.0",
  "@vercel/nft": "^1.11.0",
  njia: `file:${VENDOR}`,
  rolldown: "^1.5.0",
  tsx: "^4.20.0",
  typescript: "^7.0.0",
  vitest: "^4.1.0",
} as const;

function manifest(name: string): string {
  const bin = { [name]: "dist/main.cjs" };
  return json({
    name,
    version: "0.1.0",
    type: "module",
    bin,
    files: ["dist"],
    scripts: SCRIPTS,
    devDependencies: TOOLS,
  });
}

const TSCONFIG = json({
  compilerOptions: {
    target: "es2023",
    module: "nodenext",
    types: ["node"],
    strict: true,
    verbatimModuleSyntax: true,
    resolveJsonModule: true,
    skipLibCheck: true,
    noEmit: true,
  },
  include: ["src"],
});

function app(name: string, hasEndpoints: boolean): string {
  const routes = hasEndpoints
    ? `
  .discoverEndpoints(new URL("./endpoints", import.meta.url));

// Gives every endpoint the types of the app's options and services.
declare module "njia" {
  interface Register {
    app: typeof app;
  }
}`
    : `;

app
  .map(${PATTERN})
  .withDescription("Greet somebody")
  .withExample("greet Asha --loud")
  .withHandler(${indented(HANDLER)})
  .withView(({ greeting }) => greeting);`;
  return `import { createApp } from "njia";
import { completion } from "njia/completion";
import manifest from "../package.json" with { type: "json" };

export const app = createApp({ name: "${name}", version: manifest.version })
  .strict()
  .use(completion())${routes}
`;
}

const ENDPOINT = `import { defineEndpoint } from "njia";

export default defineEndpoint(${PATTERN}, {
  description: "Greet somebody",
  examples: ["greet Asha --loud"],
  handler: ${indented(HANDLER)},
  view: ({ greeting }) => greeting,
});
`;

const MAIN = `import { app } from "./app.js";

await app.run();
`;

const TEST = `import { runCli } from "njia/testing";
import { expect, it } from "vitest";
import { app } from "./app.js";

it("greets, loudly if asked", async () => {
  expect((await runCli(app, "greet")).stdout).toBe("Hello, world!\\n");
  expect((await runCli(app, "greet Asha --loud")).value).toEqual({ greeting: "HELLO, ASHA!" });
});
`;

const VITEST_CONFIG = `import { defineConfig } from "vitest/config";

// Without this file, vitest would take the settings of any folder above the project.
// Inlining lets discoverEndpoints import TypeScript files through vitest.
export default defineConfig({ test: { server: { deps: { inline: ["njia"] } } } });
`;

function readme(name: string, hasEndpoints: boolean): string {
  return `# ${name}

\`\`\`sh
npm install
npm run dev -- greet Asha # run the source
npm start -- greet Asha   # build, and run
npm test
npm run check             # types, and mistakes in the routes
npm run build && npm link # then: ${name} --help, and ${name} completion install
\`\`\`

The commands are in \`${hasEndpoints ? "src/endpoints" : "src/app.ts"}\`. \`${VENDOR}\` is the copy of Njia that this project uses, with
[its manual](${VENDOR}/docs/README.md). Commit it. [Upgrading](${VENDOR}/docs/upgrading.md) says how to get a newer one.
`;
}

/** The files of a new project, by their paths. */
export function projectFiles(name: string, hasEndpoints: boolean): Record<string, string> {
  return {
    "package.json": manifest(name),
    "tsconfig.json": TSCONFIG,
    ".gitignore": "/node_modules\n/dist\n/release\n",
    "README.md": readme(name, hasEndpoints),
    "src/main.ts": MAIN,
    "src/app.ts": app(name, hasEndpoints),
    "src/app.test.ts": TEST,
    "vitest.config.ts": VITEST_CONFIG,
    ...(hasEndpoints && { "src/endpoints/greet.ts": ENDPOINT }),
  };
}
