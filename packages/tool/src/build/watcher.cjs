// Is loaded ahead of a program that `--try` runs, also into its workers and children, and is no part of the build. It
// notes each path and module that the program looks for in vain, and each folder that it lists, in a file beside itself.

const fs = require("node:fs");
const Module = require("node:module");
const { fileURLToPath, pathToFileURL } = require("node:url");
const { resolve } = require("node:path");
const { isMainThread, parentPort } = require("node:worker_threads");
const { existsSync, openSync, readdirSync, writeSync } = fs;

const log = openSync(`${__filename}.log`, "a");
const LOOKS =
  /^(?:access|copyFile|cp|exists|l?stat|open|openAsBlob|opendir|readdir|readFile|realpath|spawn|exec|execFile|fork)(?:Sync)?$/;

/** @type {(given: unknown, isListed?: boolean, isDeep?: boolean) => void} */
function note(given, isListed = false, isDeep = false) {
  try {
    const path = String(given).startsWith("file:") ? fileURLToPath(String(given)) : resolve(String(given));
    if (!path.startsWith(__dirname)) return;
    if (isListed || !existsSync(path)) writeSync(log, `${JSON.stringify(path)}\n`);
    for (const name of isDeep ? readdirSync(path) : []) note(resolve(path, name), true, true);
  } catch {
    // What is no path is for the program to hear of.
  }
}

/** @type {(specifier: string, parent: string | undefined) => void} */
function noteModule(specifier, parent) {
  const way = /^(?:[./]|file:)/.test(specifier) ? specifier : `./node_modules/${specifier}`;
  if (URL.canParse(way, parent)) note(new URL(way, parent));
}

for (const functions of [fs, fs.promises, require("node:child_process")].map(Object))
  for (const name of Object.keys(functions).filter((key) => LOOKS.test(key)))
    functions[name] = new Proxy(functions[name], {
      apply(look, self, args) {
        if (!name.startsWith("open") || typeof args[1] !== "string" || !/^[wa]/.test(args[1]))
          note(
            args[0],
            /dir|^cp/.test(name),
            args.some((arg) => arg?.recursive),
          );
        // A child under Node's permission model could not load this file.
        const words = [args[0], args[1], args.at(-1)?.execArgv].flat().filter((word) => typeof word === "string");
        if (/^(?:spawn|exec|fork)/.test(name) && words.some((word) => word.includes("-permission")))
          delete process.env.NODE_OPTIONS;
        return Reflect.apply(look, self, args);
      },
    });

Object(Module)._resolveFilename = new Proxy(Object(Module)._resolveFilename, {
  apply(find, self, args) {
    try {
      return Reflect.apply(find, self, args);
    } catch (error) {
      noteModule(args[0], pathToFileURL(args[1]?.filename ?? "/").href);
      throw error;
    }
  },
});
Module.syncBuiltinESMExports();

/** @type {import("node:module").ResolveHook} */
exports.resolve = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    noteModule(specifier, context.parentURL);
    throw error;
  }
};
// Node runs that hook in a thread of its own, which has no parent.
if (isMainThread || parentPort) Module.register?.(pathToFileURL(__filename));
