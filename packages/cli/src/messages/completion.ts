import { type Speaker, speaker } from "@njia/terminal/text";

/** The commands of the completion plugin. */
export const COMPLETION = {
  description: "Set up Tab completion",
  scriptDescription: "Print a shell completion script",
  scriptFooter: "To load it without installing, add the line for your shell to that shell's start-up file:",
  installDescription: "Set up Tab completion for your shell",
  uninstallDescription: "Remove Tab completion from your shell",
  yesDescription: "Change a start-up file without asking",
} as const;

export const completionText: Speaker<typeof COMPLETION> = speaker("completion", COMPLETION);
