import { type Speaker, speaker } from "@njia/terminal/text";

/** The logger plugin. */
export const LOG = {
  verboseDescription: "Say more",
  quietDescription: "Say only what went wrong",
  debugLabel: "debug:",
  warnLabel: "warning:",
  errorLabel: "error:",
} as const;

export const logText: Speaker<typeof LOG> = speaker("log", LOG);
