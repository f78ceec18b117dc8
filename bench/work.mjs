// The work that every framework is given: `count` commands of the form `cmd7 <id> <name> --force`.

/** @typedef {(index: number, id: unknown, name: unknown, force: unknown) => void} Handler */
/** @typedef {(count: number, handler: Handler) => Promise<(argv: string[]) => unknown>} Contender */

export const FRAMEWORKS = ["njia", "cac", "citty", "commander", "stricli", "yargs"];

/**
 * @param {string} name
 * @returns {Promise<Contender>}
 */
export async function loadContender(name) {
  return (await import(`./contenders/${name}.mjs`)).create;
}

/**
 * The command line that runs the last command.
 * @param {number} count
 * @returns {string[]}
 */
export function lastCommand(count) {
  return [`cmd${count - 1}`, "42", "report", "--force"];
}

/**
 * A handler that throws unless it is the last command's and has the right values.
 * @param {number} count
 * @param {() => void} onRun
 * @returns {Handler}
 */
export function checkingHandler(count, onRun) {
  return (index, id, name, force) => {
    if (index !== count - 1 || id !== 42 || name !== "report" || force !== true) {
      throw new Error(`wrong arguments: ${JSON.stringify([index, id, name, force])}`);
    }
    onRun();
  };
}
