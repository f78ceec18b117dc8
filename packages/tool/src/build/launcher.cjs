#!/usr/bin/env node
// Starts the program that was built with this file, with the code that V8 compiled for it on earlier runs.
// Whatever goes wrong with that cache costs time, and nothing else.
// Built from "main.ts".

const fs = require("node:fs");
const path = require("node:path");

const program = path.join(__dirname, "main.app.cjs");
/** A hash of the program's text, which the build has worked out. */
const BUILD = "unknown";
/** The cache starts with one 32-bit number: a bit for each command that it has seen. */
const HEADER = 4;
const MOST_CACHES = 16;

/** @param {() => void} work */
function attempt(work) {
  try {
    work();
  } catch {
    // The cache is never a reason to fail.
  }
}

/** @param {string} text */
function hashOf(text) {
  let hash = 0x811c9dc5;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x1000193);
  return hash >>> 0;
}

/** @param {string} name */
function cachePath(name) {
  const { XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const inHome = HOME && path.join(HOME, process.platform === "darwin" ? "Library/Caches" : ".cache");
  const folder =
    process.platform === "win32" ? LOCALAPPDATA : XDG_CACHE_HOME?.startsWith("/") ? XDG_CACHE_HOME : inHome;
  return folder ? path.join(folder, "njia", name) : path.join(__dirname, `.${name}`);
}

/**
 * The cache is code, so one that another user could have written is not read.
 * @param {string} file
 */
function readOwn(file) {
  let descriptor;
  try {
    descriptor = fs.openSync(file, fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
    const { uid, mode } = fs.fstatSync(descriptor);
    const isOwn = !process.geteuid || (uid === process.geteuid() && (mode & 0o022) === 0);
    return isOwn ? fs.readFileSync(descriptor) : undefined;
  } catch {
    return undefined;
  } finally {
    if (descriptor !== undefined) fs.closeSync(descriptor);
  }
}

/**
 * @param {string} file
 * @param {Buffer} content
 */
function replace(file, content) {
  const draft = `${file}.${process.pid}`;
  try {
    fs.mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    fs.writeFileSync(draft, content, { flag: "wx", mode: 0o600 });
    fs.renameSync(draft, file);
  } catch {
    // It runs at exit, where only synchronous work is done.
    attempt(() => fs.unlinkSync(draft));
  }
}

/**
 * Keeps the newest caches, and so drops those of old builds and Nodes, and the drafts of runs that were killed.
 * @param {string} folder
 */
function evictOld(folder) {
  const files = fs
    .readdirSync(folder)
    .filter((name) => /^\.?[\da-f]{1,8}\.v8(?:\.\d+)?$/.test(name))
    .map((name) => path.join(folder, name))
    .map((file) => ({ file, time: fs.statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0 }))
    .sort((a, b) => b.time - a.time);
  for (const { file } of files.slice(MOST_CACHES)) attempt(() => fs.unlinkSync(file));
}

/**
 * V8 checks only the length of the source, and may crash on damaged code. So a cache holds the program's stamp and the
 * code twice, and all is compared. That is quicker than loading one of Node's modules for a checksum.
 * @param {Buffer} cache
 * @param {Buffer} stamp
 */
function soundCodeIn(cache, stamp) {
  const start = HEADER + stamp.length;
  const length = (cache.length - start) / 2;
  if (length <= 0 || !Number.isInteger(length)) return undefined;
  const code = cache.subarray(start, start + length);
  return stamp.equals(cache.subarray(HEADER, start)) && code.equals(cache.subarray(-length)) ? code : undefined;
}

/** The program's text, and what tells it from any other: the hash a new build, and the file's times an edit by hand. */
function readProgram() {
  const descriptor = fs.openSync(program, "r");
  try {
    const { size, mtimeMs, ctimeMs, ino } = fs.fstatSync(descriptor);
    return {
      stamp: Buffer.from(`${[BUILD, size, mtimeMs, ctimeMs, ino]};`),
      source: fs.readFileSync(descriptor, "utf8"),
    };
  } finally {
    fs.closeSync(descriptor);
  }
}

function loadWithCache() {
  const { source, stamp } = readProgram();
  const file = cachePath(`${hashOf(program + process.version + process.arch).toString(16)}.v8`);
  const cache = readOwn(file) ?? Buffer.alloc(0);
  const cachedData = soundCodeIn(cache, stamp);
  const script = new (require("node:vm").Script)(`(function (module) {${source}\n})`, {
    filename: program,
    cachedData,
  });

  // V8 compiles a function when it is first called, so the cache is saved at the end, and again after a new command.
  const seen = cachedData && !script.cachedDataRejected ? cache.readInt32LE(0) : 0;
  const command = 1 << (hashOf(process.argv[2] ?? "") % 31);
  if ((seen & command) === 0) {
    process.on("exit", () => {
      const code = script.createCachedData();
      const content = Buffer.concat([Buffer.alloc(HEADER), stamp, code, code]);
      content.writeInt32LE(seen | command);
      replace(file, content);
      attempt(() => evictOld(path.dirname(file)));
    });
  }
  const loaded = { exports: undefined };
  script.runInThisContext()(loaded);
  return loaded.exports;
}

// Node maps stack traces only for what it has loaded by itself.
if (process.env.NJIA_DEBUG) process.setSourceMapsEnabled?.(true);
const isPlain = process.sourceMapsEnabled || process.versions.bun || process.versions.deno;
(isPlain ? require(program) : loadWithCache())(
  require,
  __filename,
  __dirname,
  (/** @type {string} */ name, /** @type {ImportCallOptions} */ options) => import(name, options),
);
