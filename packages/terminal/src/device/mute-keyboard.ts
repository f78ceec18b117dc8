// Raw mode would stop the echo too, but it would take Ctrl+C from child processes, and from a busy loop. Node has no
// mode in between, so `stty` sets it. The keys are not read, and a child that asks for a password still gets them.

import { isInBackground } from "./job-control.js";
import { isInterruptWanted, onListenersChange } from "./process-signals.js";
import type { RawMode } from "./raw-mode.js";

const STDERR = 2;
const MUTE = "stty -g && stty -echo";
/** With these settings a read gives nothing once all that was typed is gone. */
const DROP_TYPED = "stty -icanon min 0 time 0 && cat >/dev/null;";

/**
 * Node hears a signal only between tasks, so a shell stands by for a loop that never ends. It is told whether the
 * program wants to hear Ctrl+C, in which case it waits for a second one. If it is not dismissed within a second of
 * that, it kills the program. However the program dies, it puts the terminal back.
 */
const GUARD = `
show_cursor() { printf '\\033[?25h'; }
trap '' TSTP; trap 'presses=$((presses + 1)); heard=1; show_cursor' INT
presses=0 allowed=0
while [ "$presses" -le "$allowed" ]; do
  heard=
  if read -r line; then allowed=$line; elif [ -z "$heard" ]; then break; fi
done
trap '' INT
for _ in 1 2 3 4 5 6 7 8 9 10; do kill -0 "$2" && sleep 0.1; done
show_cursor; stty "$1" <&1
kill -0 "$2" && echo && kill -KILL "$2"`;

/** A keyboard whose keys are not shown. */
export interface MutedKeyboard {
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

function startGuard(saved: string): () => void {
  const guard = process
    .getBuiltinModule("node:child_process")
    .spawn("/bin/sh", ["-c", GUARD, "sh", saved, String(process.pid)], {
      stdio: ["pipe", STDERR, "ignore"],
    });
  guard.on("error", () => undefined).unref();
  guard.stdin?.on("error", () => undefined);
  Object(guard.stdin).unref?.();
  const inform = (): void => void guard.stdin?.write(isInterruptWanted() ? "1\n" : "0\n");
  const stopInforming = onListenersChange(inform);
  inform();
  return () => {
    stopInforming();
    guard.kill("SIGKILL");
  };
}

/** `undefined` where the terminal's mode is another's: the shell's, or perhaps a pager's at the end of a pipe. */
export function muteKeyboard(raw: RawMode): MutedKeyboard | undefined {
  const stdout = process.getBuiltinModule("node:fs").fstatSync(1);
  const saved = stdout.isFIFO() || stdout.isSocket() || isInBackground() ? undefined : onTerminal(raw, MUTE);
  if (saved === undefined) return undefined;
  const dismissGuard = startGuard(saved);
  return {
    dropTyped: () => void onTerminal(raw, `${DROP_TYPED} stty "$1" && stty -echo`, saved),
    unmute(dropsTyped): void {
      dismissGuard();
      if (!isInBackground()) onTerminal(raw, `${dropsTyped ? DROP_TYPED : ""} stty "$1"`, saved);
    },
  };
}
