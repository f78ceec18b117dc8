#!/usr/bin/env node
import { createApp } from "@njia/cli";
import { sanitize } from "@njia/terminal";
import { importPeer } from "@njia/terminal/internal";
import { drawReport } from "./check/report.js";
import { ownManifest } from "./own-package.js";

const app = createApp({
  name: "njia",
  version: ownManifest().version,
  description: "Start, check, build and upgrade a CLI",
})
  .strict()
  .askForMissing();

app
  .map("new <folder:path|Where to write the project>")
  .withDescription("Write a small TypeScript project")
  .withOption("--name? <name>", "The command that users will type; by default the folder's name")
  .withOption("--endpoints=unset", "Give each command a file of its own")
  .withOption("--yes,-y", "Ask nothing, and take the defaults")
  .withExample("new my-cli")
  .withHandler(async (args, context) => (await import("./new/write-project.js")).writeProject(args, context))
  .withView(({ next }) => `Now run:\n${next.map((line) => `  ${line}`).join("\n")}`);

app
  .map("upgrade <folder:dir|A project from njia new>")
  .asIdempotentCommand()
  .withDescription("Give a project this version of Njia")
  .withExample("upgrade ../my-cli")
  .withHandler(async ({ folder }) => (await import("./new/upgrade-project.js")).upgradeProject(folder))
  .withView(({ done, left }) =>
    [...done, ...left, "Now run in that folder: npm install && npm test"].map(sanitize).join("\n"),
  );

app
  .map("check <file:file|The module that exports the app, or runs it>")
  .asQuery()
  .withDescription("Find mistakes in an app's routes, without running a handler")
  .withOption("--against? <earlier:input>", "The --capabilities of an earlier version, whose users must not break")
  .withExample("check src/app.ts")
  .withHandler(async (args, context) => (await import("./check/check.js")).check(args, context))
  .withView(drawReport);

app
  .map("build <entry:file|The module that runs the app>")
  .asIdempotentCommand()
  .withDescription("Make a program that needs only Node, and starts fast")
  .withOption("--out,-o <out:path=dist>", "The folder to write it to")
  .withOption("--exe", "Make one executable, with this Node inside")
  .withOption("--external <external>*", "A package to leave out, which users install themselves")
  .withOption("--copy <copy>*", "A file, folder or package to copy, where the build cannot tell that it is needed")
  .withOption("--bundle <bundle>*", "A package to bundle, although the build would copy it")
  .withOption("--try <try>*", {
    description: "Words to run the built program with, away from the project. The build fails if that run does",
    placeholder: "words",
    allowDashes: true,
  })
  .withOption("--quiet,-q", "Print only warnings")
  .withExample("build src/main.ts --out dist")
  .withHandler(async (args, context) => {
    const builder = await importPeer("rolldown", "njia build", () => import("./build/build.js")).catch((error) => {
      // `npm install --omit=dev` runs the script `prepare` too, without the tools. Packing must still fail.
      if (!/^(?:install|ci) prepare$/.test(`${context.env.npm_command} ${context.env.npm_lifecycle_event}`))
        throw error;
      context.terminal.writeErrorLine(
        "warning: nothing was built, as the development tools are not installed. To build, run: npm install --include=dev",
      );
    });
    const built = await builder?.build(args, context);
    return args.quiet ? undefined : built;
  })
  .withView(({ entry }) => entry);

await app.run();
