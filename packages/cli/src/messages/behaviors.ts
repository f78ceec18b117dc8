import { type Speaker, speaker } from "@njia/terminal/text";

/** The ready-made behaviors. */
export const BEHAVIORS = {
  areYouSure: "Are you sure?",
  yesDescription: "Do not ask for confirmation",
  theCommand: "the command",
  timedOut: "{command} timed out after {milliseconds} ms",
  took: "{command} took {milliseconds} ms",
  tookTooLong: "warning: {report}, more than {milliseconds} ms",
  started: "started {command}",
  failed: "failed {command} after {milliseconds} ms: {reason}",
  finished: "finished {command} in {milliseconds} ms",
} as const;

export const behaviorsText: Speaker<typeof BEHAVIORS> = speaker("behaviors", BEHAVIORS);
