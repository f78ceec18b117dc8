import { readlinkSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";

const DESCRIPTOR = /^\/(?:dev|proc\/([^/]+)(?:\/task\/\d+)?)\/fd\/(\d+)$|^\/dev\/std(in|out|err)$/;
const MOST_LINKS = 40;

/** Where a link points. It is not shortened, since it may hold `..` after another link. */
export function linkTarget(link: string): string {
  const target = readlinkSync(link);
  return isAbsolute(target) ? target : dirname(link) + sep + target;
}

/**
 * The descriptor that a path such as `/dev/stdout` names, by itself or through links. One of another process is
 * `"foreign"`. Links are followed one by one, since the last would lead on to the file behind the descriptor.
 */
export function descriptorOf(path: string, links = 0): number | "foreign" | undefined {
  const [, owner = "self", number, name] = DESCRIPTOR.exec(path) ?? [];
  if (name) return ["in", "out", "err"].indexOf(name);
  if (number) return ["self", "thread-self", String(process.pid)].includes(owner) ? Number(number) : "foreign";
  if (links > MOST_LINKS) return undefined;
  try {
    const real = join(realpathSync.native(dirname(path)), basename(path));
    return descriptorOf(real === path ? linkTarget(real) : real, links + 1);
  } catch {
    // It is no link, or leads nowhere.
    return undefined;
  }
}
