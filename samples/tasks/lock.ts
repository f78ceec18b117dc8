import { randomUUID } from "node:crypto";
import { mkdir, readdir, rename, rm, rmdir, stat, writeFile } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { CliError } from "njia";

const ATTEMPTS = 200;
/** No save takes this long, in ms. It frees a lock whose owner is on another machine, or whose process id is reused. */
const LONGEST_HOLD = 60_000;
/** The same for a lock that names no owner. */
const LONGEST_NAMELESS = 2000;
const HOST = encodeURIComponent(hostname());

function hasEnded(owner: string): boolean {
  const [pid, host] = owner.split("@");
  try {
    return host === HOST && !process.kill(Number(pid), 0);
  } catch (error) {
    return Object(error).code === "ESRCH";
  }
}

/** Removes an owner by its name, and the folder only if it is then empty, so that a newer lock is never touched. */
async function release(lock: string, owner: string | undefined): Promise<void> {
  if (owner) await rm(join(lock, owner), { force: true });
  await rmdir(lock).catch(() => undefined);
}

/** Whether nobody holds the lock. One that was left behind is removed. */
async function isFree(lock: string): Promise<boolean> {
  try {
    const [owner] = await readdir(lock);
    const age = Date.now() - (await stat(lock)).mtimeMs;
    const isLeft = owner ? hasEnded(owner) || age > LONGEST_HOLD : age > LONGEST_NAMELESS;
    if (isLeft) await release(lock, owner);
    return isLeft;
  } catch (error) {
    if (Object(error).code === "ENOENT") return true;
    throw error;
  }
}

/** A lock is a folder with one file, named after its owner. Renaming puts both in place at once, or fails. */
async function tryToTake(lock: string, owner: string): Promise<boolean> {
  const draft = `${lock}.${owner}`;
  await mkdir(draft, { recursive: true });
  try {
    await writeFile(join(draft, owner), "");
    await rename(draft, lock);
    return true;
  } catch {
    await rm(draft, { recursive: true, force: true });
    return false;
  }
}

/** Runs `work` while no other process holds the lock. */
export async function withLock<Result>(lock: string, work: () => Promise<Result>): Promise<Result> {
  const owner = `${process.pid}@${HOST}@${randomUUID()}`;
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    if ((await isFree(lock)) && (await tryToTake(lock, owner))) return work().finally(() => release(lock, owner));
    await sleep(25);
  }
  throw new CliError("another process is changing the tasks", { hint: `If none is running, remove ${lock}.` });
}
