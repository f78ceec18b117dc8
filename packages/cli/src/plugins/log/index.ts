import { deviceOf, silenceProgress } from "@njia/terminal/internal";
import type { Plugin } from "../../app/builders/app-types.js";
import { logText } from "../../messages/log.js";
import { createLog, type Log, type LoggerOptions } from "./log.js";

export type { Log, LoggerOptions, LogLevel, LogTarget } from "./log.js";

/**
 * Adds `services.log`, with `--verbose` and `--quiet` to set how much it says.
 *
 * @example
 * createApp().use(logger()).map("sync").withHandler((_args, { services: { log } }) => log.info("synced", { files: 3 }));
 */
export function logger(options: LoggerOptions = {}): Plugin<object, { log: Log }> {
  return (app) =>
    app
      // Transient, so that each command of a REPL has its own level and a singleton may still log.
      .addService("log", (context) => createLog(context, options), { lifetime: "transient" })
      // As a behavior's, the options yield to an app's own of the same names.
      .addBehavior({
        options: [
          { spec: "--verbose,-v*", description: logText("verboseDescription"), cliOnly: true },
          { spec: "--quiet,-q", description: logText("quietDescription"), cliOnly: true },
        ],
        handle({ args, terminal }, next) {
          const release = args.quiet === true ? silenceProgress(deviceOf(terminal)) : undefined;
          return next().finally(release);
        },
      });
}
