import type { ChildProcess } from "node:child_process";
import { doNothing, type Release } from "./device.js";
import { isInterruptWanted, watchSignals } from "./process-signals.js";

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
show_cursor; [ -z "$1" ] || stty "$1" <&1
kill -0 "$2" && echo && kill -KILL "$2"`;

function startShell(saved: string): ChildProcess {
  const shell = process
    .getBuiltinModule("node:child_process")
    .spawn("/bin/sh", ["-c", GUARD, "sh", saved, String(process.pid)], {
      stdio: ["pipe", process.stderr.fd, "ignore"],
    });
  shell.on("error", doNothing).unref();
  shell.stdin?.on("error", doNothing);
  Object(shell.stdin).unref?.();
  return shell;
}

/** Lets Ctrl+C end a busy loop, until the release. `saved` is the terminal's mode by `stty -g`, if it was changed. */
export function guardAgainstLoops(saved = ""): Release {
  let shell = startShell(saved);
  const inform = (wasHeard: boolean): void => {
    // A program that has heard the signal is not stuck, whatever it does about it.
    if (wasHeard && shell.kill("SIGKILL")) shell = startShell(saved);
    shell.stdin?.write(isInterruptWanted() ? "1\n" : "0\n");
  };
  const stopInforming = watchSignals(inform);
  inform(false);
  return () => {
    stopInforming();
    shell.kill("SIGKILL");
  };
}
