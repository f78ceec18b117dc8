import { readSync } from "node:fs";
import { spawn } from "@lydell/node-pty";
import { Unicode11Addon } from "@xterm/addon-unicode11";
import xterm from "@xterm/headless";
import { expect, onTestFinished } from "vitest";
import { cleanEnv, RUNTIME } from "./processes.js";

export const KEYS = {
  up: "\x1b[A",
  down: "\x1b[B",
  right: "\x1b[C",
  left: "\x1b[D",
  home: "\x1b[H",
  backspace: "\x7f",
};
export const ctrl = (letter) => String.fromCharCode(letter.charCodeAt(0) & 0x1f);

/** After a short read, Node takes a hang-up for the end of the output, though the terminal may still hold the rest. */
function readToTheEnd({ _socket: socket, _fd: descriptor }) {
  const push = socket.push.bind(socket);
  const readMore = () => {
    const buffer = Buffer.alloc(4096);
    try {
      return buffer.subarray(0, readSync(descriptor, buffer));
    } catch (error) {
      // A terminal that is closed and empty fails with EIO. A TypeError would mean that node-pty has renamed its descriptor.
      if (!error.syscall) throw error;
      return Buffer.alloc(0);
    }
  };
  socket.push = (chunk) => {
    if (chunk === null) for (let rest = readMore(); rest.length > 0; rest = readMore()) push(rest);
    return push(chunk);
  };
}

/** Runs a program in a real pseudo-terminal, and reads its screen through a terminal emulator. */
export function openPty(command, args, { cols = 60, rows = 20, env = {}, cwd } = {}) {
  const emulator = new xterm.Terminal({ cols, rows, allowProposedApi: true });
  emulator.loadAddon(new Unicode11Addon());
  emulator.unicode.activeVersion = "11";
  const child = spawn(command, args, {
    cols,
    rows,
    cwd,
    name: env.TERM ?? "xterm-256color",
    env: cleanEnv({ TERM: "xterm-256color", ...env }),
  });
  readToTheEnd(child);
  let raw = "";
  let hasEnded = false;
  child.onData((text) => {
    raw += text;
    emulator.write(text);
  });
  emulator.onData((reply) => hasEnded || child.write(reply));
  const ended = new Promise((resolve) => {
    child.onExit((result) => {
      hasEnded = true;
      emulator.write("", () => resolve(result));
    });
  });
  onTestFinished(() => void (hasEnded || child.kill("SIGKILL")));

  const lines = () => {
    const { active } = emulator.buffer;
    const all = Array.from({ length: active.length }, (_, row) =>
      active.getLine(row).translateToString(true).trimEnd(),
    );
    return all.slice(0, all.findLastIndex(Boolean) + 1);
  };
  const poll = (read) => expect.poll(read, { timeout: 15_000, interval: 10 });
  return {
    ended,
    lines,
    pid: child.pid,
    raw: () => raw,
    type: (text) => child.write(text),
    kill: (signal) => child.kill(signal),
    /** Closes the terminal, as closing its window does. */
    close: () => child._socket.destroy(),
    resize(width, height = rows) {
      emulator.resize(width, height);
      child.resize(width, height);
    },
    shows: (expected) => poll(lines).toEqual(expected),
    showsText: (text) => poll(() => lines().join("\n")).toContain(text),
    /** Also what has been drawn over since. */
    hasWritten: (text) => poll(() => raw).toContain(text),
    endsWith: (...expected) => poll(() => lines().slice(-expected.length)).toEqual(expected),
    cursorAt: (column, row) =>
      poll(() => [emulator.buffer.active.cursorX, emulator.buffer.active.cursorY]).toEqual([column, row]),
    isCursorVisible: () => raw.lastIndexOf("\x1b[?25h") >= raw.lastIndexOf("\x1b[?25l"),
    isPasteOn: () => emulator.modes.bracketedPasteMode,
  };
}

export const openNode = (args, options) => openPty(RUNTIME, args, options);
