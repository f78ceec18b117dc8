import { type Speaker, speaker } from "@njia/terminal/text";

/** What `completion install` and `uninstall` say. */
export const INSTALL = {
  unknownShell: "cannot tell which shell you use",
  nameShell: "Name it: bash, zsh, fish or powershell.",
  unknownHome: "cannot tell where your home folder is",
  setHome: "Set the variable HOME.",
  otherScript: "{path} holds another script",
  moveAway: "Move it away, and try again.",
  upToDate: "{path} is up to date.",
  wrote: "Wrote {path}.",
  askToAdd: "Add a line to {path} that loads it?",
  askToMend: "The line in {path} that loads it has a Windows line ending, which the shell cannot read. Mend it?",
  mended: "Mended the line in {path}.",
  cannotChange: "could not change {path}",
  lineToAdd: "Add this line where the file is made:\n  {line}",
  leftAlone: "{path} was left as it is",
  addYourself: "Pass --yes, or add this line yourself:\n  {line}",
  added: "Added a line to {path}.",
  ready: "Tab completes in every new shell.",
  removed: "Removed {path}.",
  askToRemove: "Remove the line that loads it from {path}?",
  removedLine: "Removed a line from {path}.",
  lineStays: "The line in {path} stays, and does nothing.",
  nothingInstalled: "Nothing is installed for {shell}.",
} as const;

export const installText: Speaker<typeof INSTALL> = speaker("install", INSTALL);
