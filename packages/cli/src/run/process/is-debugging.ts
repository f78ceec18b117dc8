import type { Env } from "@njia/terminal";

export function isDebugging({ NJIA_DEBUG = "" }: Env): boolean {
  return !["", "0", "false"].includes(NJIA_DEBUG);
}
