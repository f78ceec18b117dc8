import type { Plugin } from "../../app/builders/app-types.js";
import { deviceOf, hostOf, silenceProgress } from "../../plugin-host.js";
import { createLog, type Log, type LoggerOptions, QUIET, VERBOSE } from "./log.js";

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
      .addBehavior({
        options: [VERBOSE, QUIET],
        handle(context, next) {
          const isQuiet = hostOf(context).option(QUIET) === true;
          const release = isQuiet ? silenceProgress(deviceOf(context.terminal)) : undefined;
          return next().finally(release);
        },
      });
}
