import { type Speaker, speaker } from "@njia/terminal/text";

/** What any run may need. */
export const RUN = {
  helpDescription: "Show help",
  optionsSlot: "[options]",
  versionDescription: "Show the version",
  replDescription: "Start the interactive prompt",
  jsonDescription: "Print the result as JSON",
  mcpDescription: "Serve the commands as tools, by the Model Context Protocol on stdio",
  capabilitiesDescription: "Describe all commands as JSON",
  docsDescription: "Print the reference of all commands",
  setBy: "{option} (set by {variable})",
  deprecated: "{option} is deprecated",
  warning: "warning: {message}",
  disposeFailed: "could not dispose the service '{service}'",
  noUserFolder: "cannot tell where your files go: set the variable {variable}",
  noWorkingFolder: "the working folder {path} no longer exists",
  changeFolder: "Change to a folder that does, or give an absolute path.",
  outputFailed: "could not write the output: {reason}",
  neverSettled: "the command awaits a promise that will never settle: nothing is left to run",
  noInputDescription: "Never ask a question",
} as const;

export const runText: Speaker<typeof RUN> = speaker("run", RUN);
