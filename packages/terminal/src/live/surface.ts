import type { Device, Release } from "../device/device.js";
import { send } from "../terminal/base-console.js";
import { stripAnsi } from "../text/escapes.js";
import { visibleWidth } from "../text/width.js";
import { DEFAULT_WIDTH } from "../widgets/renderable.js";
import { type Owner, ownerOf, type Tenant } from "./owner.js";

/** What a surface shows. Each line must fit the width. */
export interface Frame {
  readonly lines: readonly string[];
  /** Where the cursor shows. Without it, a question hides the cursor, and live output leaves it at its end. */
  readonly cursor?: { readonly row: number; readonly column: number };
}

/** How long a window must keep its size before live output is drawn again, in ms. */
const RESIZE_PAUSE = 300;
const SHOW_CURSOR = "\x1b[?25h";
const HIDE_CURSOR = "\x1b[?25l";
const PASTE_ON = "\x1b[?2004h";
const PASTE_OFF = "\x1b[?2004l";

/** The lines at the bottom of a TTY that are redrawn in place, below all ordinary output. */
export class Surface implements Tenant {
  readonly readsKeys: boolean;
  readonly #device: Device;
  readonly #owner: Owner;
  readonly #view: (width: number, height: number) => Frame;
  readonly #releases: Release[];
  #shown: Required<Frame> | undefined;
  #isShowing = false;
  #isCursorHidden = false;
  /** The column where ordinary output has stopped in mid-line, which drawing must not overwrite. */
  #midLine: number | undefined;
  #isResizing = false;
  #resizeTimer: NodeJS.Timeout | undefined;
  #isOpen = true;

  constructor(device: Device, view: (width: number, height: number) => Frame, readsKeys = false) {
    this.#device = device;
    this.#view = view;
    this.readsKeys = readsKeys;
    this.#owner = ownerOf(device);
    this.#releases = [device.onResize(() => void this.#resize())];
    this.#releases.push(this.#owner.admit(this));
  }

  get #width(): number {
    return this.#device.err.columns ?? DEFAULT_WIDTH;
  }

  /** Runs `release` when the surface closes, by whoever's hand. */
  onClose(release: Release): void {
    this.#releases.push(release);
  }

  show(): void {
    this.#isShowing = true;
    this.#midLine = undefined;
    // Filling the line with spaces wraps to a new one only if it already holds text.
    this.#device.err.write(`${" ".repeat(this.#width)}\r\x1b[K${this.readsKeys ? PASTE_ON : ""}`);
    this.draw();
  }

  hide(isLost: boolean): void {
    if (!this.#isShowing) return;
    this.#isShowing = false;
    if (isLost) this.#shown = undefined;
    this.#erase(this.readsKeys ? PASTE_OFF : "");
  }

  draw(): void {
    // Live output waits for the end of a line. Somebody who types must see that, so it goes below.
    if (!this.#isShowing || this.#isResizing || (this.#midLine !== undefined && !this.readsKeys)) return;
    const height = this.#device.err.rows ?? 24;
    const frame = this.#view(this.#width, height);
    // Lines that have scrolled off the top could not be erased again.
    const first = Math.max(0, (frame.cursor?.row ?? 0) - height + 1);
    const lines = frame.lines.slice(first, first + height);
    const row = frame.cursor ? frame.cursor.row - first : Math.max(0, lines.length - 1);
    const column = frame.cursor?.column ?? (this.readsKeys ? 0 : visibleWidth(lines.at(-1) ?? ""));
    const up = lines.length - 1 - row;

    let text = this.#erasure();
    text += (this.#midLine === undefined ? "" : "\r\n") + lines.join("\r\n");
    text += `\r${up > 0 ? `\x1b[${up}A` : ""}${column > 0 ? `\x1b[${column}C` : ""}`;
    const hidesCursor = !frame.cursor && this.readsKeys;
    if (this.#isCursorHidden !== hidesCursor) text += hidesCursor ? HIDE_CURSOR : SHOW_CURSOR;
    this.#isCursorHidden = hidesCursor;
    // Only raw mode could ask whether a narrower window has rewrapped the cursor's line. Assuming not erases too little.
    this.#shown = { lines, cursor: { row, column: this.readsKeys ? column : 0 } };
    send(this.#device.err, text);
  }

  makeWay(text: string, write: () => void): void {
    this.#erase();
    write();
    const plain = stripAnsi(text);
    const start = Math.max(plain.lastIndexOf("\n"), plain.lastIndexOf("\r")) + 1;
    const cells = (start > 0 ? 0 : (this.#midLine ?? 0)) + visibleWidth(plain.slice(start));
    if (plain) this.#midLine = plain.endsWith("\n") ? undefined : cells && ((cells - 1) % this.#width) + 1;
    this.draw();
  }

  /** Erases the drawing, leaves `lines` in its place for good, and gives the screen back. */
  close(lines: readonly string[] = []): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    this.hide(false);
    const lead = this.#midLine === undefined || lines.length === 0 ? "" : "\n";
    const text = lead + lines.map((line) => `${line}\n`).join("");
    if (text) this.#owner.around(text, () => send(this.#device.err, text));
    for (const release of this.#releases) release();
  }

  #erase(modes = ""): void {
    const codes = this.#erasure() + (this.#isCursorHidden ? SHOW_CURSOR : "") + modes;
    this.#isCursorHidden = false;
    if (codes) this.#device.err.write(codes);
  }

  /** The codes that erase the drawing, allowing for lines that a narrower window has rewrapped. */
  #erasure(): string {
    if (!this.#shown) return "";
    const { lines, cursor } = this.#shown;
    this.#shown = undefined;
    const rowsOf = (line: string): number => Math.max(1, Math.ceil(visibleWidth(line) / this.#width));
    const above = lines.slice(0, cursor.row).reduce((rows, line) => rows + rowsOf(line), 0);
    const up = above + Math.floor(cursor.column / this.#width);
    // A full line has no room left, so what follows it starts where the drawing did.
    if (this.#midLine === this.#width) this.#midLine = undefined;
    const back = this.#midLine === undefined ? "" : `\x1b[A\x1b[${this.#midLine + 1}G`;
    // Erasing the screen from its top-left corner would make some terminals scroll it into history.
    return `\r${up > 0 ? `\x1b[${up}A` : ""}\x1b[K\x1b[C\x1b[J\r${back}`;
  }

  /** Each frame in a narrower window may leave a stale line, so live output waits until the dragging has stopped. */
  #awaitLastResize(): void {
    clearTimeout(this.#resizeTimer);
    this.#isResizing = true;
    this.#resizeTimer = setTimeout(() => {
      this.#isResizing = false;
      this.draw();
    }, RESIZE_PAUSE).unref();
  }

  async #resize(): Promise<void> {
    const shown = this.#shown;
    const width = this.#width;
    if (!this.readsKeys && this.#device.process) return void this.#awaitLastResize();
    if (shown && shown.cursor.column >= width && !this.#isResizing) {
      // Terminals differ here: most rewrap the cursor's line, some cut it and pin the cursor to the edge.
      this.#isResizing = true;
      const reader = await this.#device.input.reader();
      const position = await reader.askCursor(this.#device.err, 150).catch(() => undefined);
      this.#isResizing = false;
      const isRewrapped = position !== undefined && position.left < width - 1;
      if (!isRewrapped && this.#shown === shown) {
        this.#shown = { lines: shown.lines, cursor: { row: shown.cursor.row, column: 0 } };
      }
    }
    this.draw();
  }
}
