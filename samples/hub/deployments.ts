import { spawn } from "node:child_process";
import { once } from "node:events";
import { CliError } from "njia";
import { confirmation, when } from "njia/behaviors";
import { sanitize, steps } from "njia/terminal";
import { hub } from "./hub.js";

hub
  .map("deploy <target:(staging|production)=staging>")
  .withDescription("Build the project in this folder, and release it")
  .addBehavior(when(({ args }) => args.target === "production", confirmation("Deploy to production?")))
  .withHandler(async ({ target }, { terminal, cwd, env, signal, services: { api, config } }) => {
    const [, , deployment] = await steps(terminal, [
      { label: "Check the login", run: () => api.user() },
      {
        label: "Build",
        async run({ log }) {
          const child = spawn(config.settings.build, {
            shell: true,
            stdio: ["ignore", "pipe", "pipe"],
            cwd,
            env,
            signal,
          });
          const [[code]] = await Promise.all([once(child, "close"), log(child.stdout), log(child.stderr)]);
          if (code !== 0) throw new CliError(`'${config.settings.build}' failed`);
        },
      },
      { label: `Release to ${target}`, run: () => api.deploy(target) },
    ]);
    return deployment;
  })
  .withView(({ url }) => sanitize(url));

hub
  .map("logs --follow,-f|Wait for more lines")
  .withDescription("Print the server's log")
  .withHandler(({ follow }, { services }) => services.api.logs(follow))
  .withView(sanitize);
