import { createHash, randomUUID } from "node:crypto";
import { existsSync, readdirSync, rmSync, statSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { attempt, hearSignals, restoreOnProcessEnd } from "@njia/terminal/internal";
import { folderBeside } from "./replacement.js";

/** The work takes milliseconds. An older claim is that of a process which has ended on another machine, or is stopped. */
const STALE_MS = 10_000;

function shortHash(text: string): string {
  return createHash("sha256").update(text).digest("hex").slice(0, 8);
}

function hasEnded(pid: number): boolean {
  try {
    return !process.kill(pid, 0);
  } catch (error) {
    return Object(error).code === "ESRCH";
  }
}

/** Does work that a signal must not kill half way. The signal is heard afterwards. */
export async function withSignalsPutOff<Result>(work: () => Promise<Result>): Promise<Result> {
  const release = restoreOnProcessEnd(() => undefined);
  try {
    return await work();
  } finally {
    await hearSignals();
    release();
  }
}

/**
 * Does synchronous work while no other process does so on the same file. Each leaves a claim under a name of its own, and
 * goes on only if it then sees no other. So a dead one's claim can be removed without the risk of removing a new one.
 *
 * `work` asks `isHeld` just before its last step, as the claim may have been taken for a stale one.
 */
export async function withLock<Result>(
  target: string,
  signal: AbortSignal,
  work: (isHeld: () => boolean) => Result,
): Promise<Result> {
  const [folder, prefix, host] = [folderBeside(target), `.lock-${shortHash(target)}-`, shortHash(hostname())];
  const own = `${prefix}${host}-${process.pid}-${randomUUID()}`;
  const isLive = (name: string): boolean => {
    const [itsHost, pid] = name.slice(prefix.length).split("-");
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    if (stats && Math.abs(Date.now() - stats.mtimeMs) < STALE_MS && !(itsHost === host && hasEnded(Number(pid))))
      return true;
    attempt(() => rmSync(join(folder, name)));
    return false;
  };
  const hasRival = (): boolean =>
    readdirSync(folder).some((name) => name.startsWith(prefix) && name !== own && isLive(name));
  for (;;) {
    signal.throwIfAborted();
    if (!hasRival()) {
      writeFileSync(join(folder, own), "", { flag: "wx" });
      try {
        if (!hasRival()) return work(() => existsSync(join(folder, own)));
      } finally {
        rmSync(join(folder, own), { force: true });
      }
    }
    await sleep(5 + Math.random() * 45);
  }
}
