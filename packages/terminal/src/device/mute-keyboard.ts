// Raw mode would stop the echo too, but it would take Ctrl+C from child processes, and from a busy loop. Node has no
// mode in between, so `stty` sets it. The keys are not read, and a child that asks for a password still gets them.

import { isInBackground } from "./job-control.js";
import type { RawMode } from "./raw-mode.js";

const STDERR = 2;
const MUTE = "stty -g && stty -echo";
/** With these settings a read gives nothing once all that was typed is gone. */
const DROP_TYPED = "stty -icanon min 0 time 0 && cat >/dev/null;";

/** A keyboard whose keys are not shown. */
export interface MutedKeyboard {
  /** The mode to go back to, by `stty -g`. */
  readonly saved: string;
  /** Throws away what has been typed and not read. */
  dropTyped(): void;
  unmute(dropsTyped: boolean): void;
}

/** Runs a script on the terminal. Raw mode steps aside, because leaving it would undo the script's work. */
function onTerminal(raw: RawMode, script: string, saved = ""): string | undefined {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const resume = raw.pause();
  const { status, stdout } = spawnSync("/bin/sh", ["-c", `trap '' INT TSTP; ${script}`, "sh", saved], {
    stdio: [STDERR, "pipe", "ignore"],
    encoding: "utf8",
  });
  resume();
  return status === 0 ? stdout.trim() : undefined;
}

/** `undefined` where the terminal's mode is another's: the shell's, or perhaps a pager's at the end of a pipe. */
export function muteKeyboard(raw: RawMode): MutedKeyboard | undefined {
  const stdout = process.getBuiltinModule("node:fs").fstatSync(1);
  const saved = stdout.isFIFO() || stdout.isSocket() || isInBackground() ? undefined : onTerminal(raw, MUTE);
  if (saved === undefined) return undefined;
  return {
    saved,
    dropTyped: () => void onTerminal(raw, `${DROP_TYPED} stty "$1" && stty -echo`, saved),
    unmute(dropsTyped): void {
      if (!isInBackground()) onTerminal(raw, `${dropsTyped ? DROP_TYPED : ""} stty "$1"`, saved);
    },
  };
}
