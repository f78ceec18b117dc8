import { expect } from "vitest";
import { run } from "../support/processes.js";

// The registry settings must get through, but not what the outer `npm test` has put in the environment.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(?!config_.*(registry|cafile|proxy))|^NODE_(ENV|PATH)$/.test(name),
  ),
);
env.PATH = env.PATH.split(":")
  .filter((folder) => !folder.includes("node_modules"))
  .join(":");

export function succeed(command, args, cwd) {
  const result = run(command, args, { cwd, env });
  expect(result.status, result.stderr).toBe(0);
  return result;
}

export const npmInstall = (folder, ...packages) =>
  succeed("npm", ["install", "--no-audit", "--no-fund", "--prefer-offline", ...packages], folder);
