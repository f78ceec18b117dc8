import { CliError, createApp } from "njia";
import { completion } from "njia/completion";
import { exec } from "njia/exec";
import { listing } from "njia/listing";
import { type Spinner, type StepResult, status, steps, style } from "njia/terminal";
import { changesIn } from "./changes.js";
import { packagesIn, rootOf } from "./workspace.js";

export const app = createApp({ name: "monorepo", version: "1.0.0", description: "Run a workspace's scripts" })
  .use(completion())
  .addService("root", ({ cwd }) => rootOf(cwd));

interface Row {
  readonly package: string;
  readonly status: StepResult["status"];
  readonly ms: number | undefined;
  readonly error: string | undefined;
}

const COLOURS = { done: style.green, failed: style.red, skipped: style.dim };

const summary = listing<Row>([
  "package",
  { key: "status", format: (state) => COLOURS[state](state) },
  { key: "ms", optional: true },
  "error",
]);

app
  .map("list")
  .withDescription("List the packages")
  .asQuery()
  .withHandler((_args, { services }) => packagesIn(services.root))
  .withView(listing(["name", "needs", "scripts", { key: "folder", hidden: true }]));

app
  .map("run <script>")
  .withOption("--keep-going,-k", "After a failure, run the packages that do not depend on it")
  .withOption("--stream", "Print each line as it comes, behind its package's name")
  .withOption("--watch,-w", {
    description: "Run again when a file changes that git does not ignore",
    conflicts: ["--sort"],
  })
  .withDescription("Run a script in each package, after those that it depends on")
  .withCompletion("script", ({ services }) => packagesIn(services.root).flatMap(({ scripts }) => scripts))
  .withHandler(({ script, keepGoing, stream, watch }, context) => {
    const { terminal, services } = context;

    async function runAll(): Promise<Row[]> {
      const packages = packagesIn(services.root);
      if (!packages.some(({ scripts }) => scripts.includes(script)))
        throw new CliError(`no package has a script '${script}'`, { hint: "Run 'monorepo list' to see them." });
      const list = packages.map(({ name, folder, scripts, needs }) => ({
        label: name,
        needs,
        skip: !scripts.includes(script) && "no such script",
        run: ({ log }: Spinner) =>
          exec(terminal, ["npm", "run", "--silent", "--", script], {
            cwd: folder,
            ...(stream ? { output: "show", prefix: name } : { output: log }),
          }),
      }));
      const results = await steps(terminal, list, { concurrent: 4, keepGoing, check: false }).catch((error) => {
        throw error instanceof RangeError
          ? new CliError(`the packages cannot be put in order: ${error.message}`)
          : error;
      });
      context.exitCode = results.some((result) => result.status === "failed") ? 1 : 0;
      return results.map(({ label, status, duration, error }) => ({
        package: label,
        status,
        ms: duration,
        error: Object(error).message,
      }));
    }

    async function* runOnChange(): AsyncGenerator<Row> {
      for await (const [file] of changesIn(services.root, context.signal)) {
        if (file) status(terminal, `${file} has changed`, "info");
        try {
          yield* await runAll();
        } catch (error) {
          // The next change may mend it, as when a package.json is half written.
          if (!(error instanceof CliError)) throw error;
          status(terminal, error.message, "failed");
        }
      }
    }

    return watch ? runOnChange() : runAll();
  })
  .withView(summary);

app
  .map("exec <package> <command>+")
  .withDescription("Run a program in a package's folder")
  .withExample("exec web -- npm install")
  .withCompletion("package", ({ services }) => packagesIn(services.root).map(({ name }) => name))
  .withHandler(async (args, context) => {
    const found = packagesIn(context.services.root).find(({ name }) => name === args.package);
    if (!found)
      throw new CliError(`there is no package '${args.package}'`, { hint: "Run 'monorepo list' to see them." });
    const child = await exec(context.terminal, args.command, {
      cwd: found.folder,
      output: "interactive",
      check: false,
    });
    context.exitCode = child.exitCode;
  });
