#!/usr/bin/env node
// Starts the program that stands beside this file, with the code that V8 compiled for it on earlier runs.
// Whatever goes wrong with that cache costs time, and nothing else.

const fs = require("node:fs");
const path = require("node:path");

const program = `${__filename.slice(0, -".cjs".length)}.app.cjs`;
/** Three 32-bit numbers: the checksums of the program and of the cached code, and the commands that it has seen. */
const HEADER = 12;
const MOST_CACHES = 16;

/** @param {() => void} work */
function attempt(work) {
  try {
    work();
  } catch {
    // The cache is never a reason to fail.
  }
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

function loadWithCache() {
  const { crc32 } = require("node:zlib");
  const bytes = fs.readFileSync(program);
  const checksum = crc32(bytes);
  const file = cachePath(`${crc32(program + process.version + process.arch).toString(16)}.v8`);
  const cache = readOwn(file) ?? Buffer.alloc(0);
  const code = cache.subarray(HEADER);
  // V8 itself checks only the length of the source, and may crash on damaged code.
  const isSound = code.length > 0 && cache.readUInt32LE(0) === checksum && cache.readUInt32LE(4) === crc32(code);
  const options = { filename: program, cachedData: isSound ? code : undefined };
  const script = new (require("node:vm").Script)(`(function (module) {${bytes}\n})`, options);

  // V8 compiles a function when it is first called, so the cache is saved at the end, and again after a new command.
  const seen = isSound && !script.cachedDataRejected ? cache.readInt32LE(8) : 0;
  const command = 1 << (crc32(process.argv[2] ?? "") % 32);
  if ((seen & command) === 0) {
    process.on("exit", () => {
      const content = Buffer.concat([Buffer.alloc(HEADER), script.createCachedData()]);
      content.writeUInt32LE(checksum, 0);
      content.writeUInt32LE(crc32(content.subarray(HEADER)), 4);
      content.writeInt32LE(seen | command, 8);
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
