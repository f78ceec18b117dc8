import { type Device, enlist, type Overlay, type Release } from "../device/device.js";
import { restoreOnProcessEnd } from "../device/process-signals.js";
import { chunkText, interceptProcessWrites } from "../device/process-writes.js";
import { send } from "../terminal/base-console.js";
import { stripAnsi } from "../text/escapes.js";
import { visibleWidth } from "../text/width.js";
import { DEFAULT_WIDTH } from "../widgets/renderable.js";

/** What a surface shows. Each line must fit the width. */
export interface Frame {
  readonly lines: readonly string[];
  /** Where the cursor shows. Without it the cursor is hidden. */
  readonly cursor?: { readonly row: number; readonly column: number };
}

const SHOW_CURSOR = "\x1b[?25h";
const HIDE_CURSOR = "\x1b[?25l";
const PASTE_ON = "\x1b[?2004h";
const PASTE_OFF = "\x1b[?2004l";

/** The lines at the bottom of a TTY that are redrawn in place, below all ordinary output. */
export class Surface implements Overlay {
  readonly #device: Device;
  readonly #view: (width: number, height: number) => Frame;
  readonly #releases: Release[];
  readonly #hasPaste: boolean;
  #shown: Required<Frame> | undefined;
  #isCursorHidden = false;
  /** Ordinary output has stopped in mid-line, where drawing would overwrite it. */
  #isMidLine = false;
  #isSuspended = false;
  #isOpen = true;

  constructor(device: Device, view: (width: number, height: number) => Frame, hasPaste = false) {
    this.#device = device;
    this.#view = view;
    this.#hasPaste = hasPaste;
    const below = device.overlays.at(-1);
    if (below instanceof Surface) below.#erase();
    this.#releases = [enlist(device.overlays, this), device.onResize(() => void this.#resize())];
    if (device.process) {
      this.#releases.push(
        restoreOnProcessEnd(() => this.close()),
        interceptProcessWrites((name, chunk, proceed) => {
          if (process[name].isTTY && this.#isTop) this.around(chunkText(chunk), proceed);
          else proceed();
        }),
      );
    }
    device.err.write(this.#startOfLine() + (hasPaste ? PASTE_ON : ""));
    this.draw();
  }

  get #width(): number {
    return this.#device.err.columns ?? DEFAULT_WIDTH;
  }

  get #isTop(): boolean {
    return this.#device.overlays.at(-1) === this;
  }

  /** Filling the line with spaces wraps to a new one only if it already holds text. */
  #startOfLine(): string {
    return `${" ".repeat(this.#width)}\r\x1b[K`;
  }

  /** Runs `release` when the surface closes, by whoever's hand. */
  onClose(release: Release): void {
    this.#releases.push(release);
  }

  draw(): void {
    if (!this.#isTop || this.#isMidLine || this.#isSuspended) return;
    const height = this.#device.err.rows ?? 24;
    const frame = this.#view(this.#width, height);
    // Lines that have scrolled off the top could not be erased again.
    const first = Math.max(0, (frame.cursor?.row ?? 0) - height + 1);
    const lines = frame.lines.slice(first, first + height);
    const row = frame.cursor ? frame.cursor.row - first : Math.max(0, lines.length - 1);
    const column = frame.cursor?.column ?? 0;
    const up = lines.length - 1 - row;

    let text = this.#erasure() + lines.join("\r\n");
    text += `\r${up > 0 ? `\x1b[${up}A` : ""}${column > 0 ? `\x1b[${column}C` : ""}`;
    if (this.#isCursorHidden === Boolean(frame.cursor)) text += frame.cursor ? SHOW_CURSOR : HIDE_CURSOR;
    this.#isCursorHidden = !frame.cursor;
    this.#shown = { lines, cursor: { row, column } };
    send(this.#device.err, text);
  }

  around(text: string, write: () => void): void {
    this.#erase();
    write();
    const plain = stripAnsi(text);
    if (plain) this.#isMidLine = !plain.endsWith("\n");
    this.draw();
  }

  /** Erases the drawing, leaves `lines` in its place for good, and gives the screen back. */
  close(lines: readonly string[] = []): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    const modes = (this.#isCursorHidden ? SHOW_CURSOR : "") + (this.#hasPaste ? PASTE_OFF : "");
    const text = lines.map((line) => `${line}\n`).join("");
    const lead = this.#isMidLine && text ? "\n" : "";
    send(this.#device.err, this.#erasure() + lead + text + modes);
    for (const release of this.#releases) release();
    const below = this.#device.overlays.at(-1);
    if (below instanceof Surface) below.draw();
  }

  #erase(): void {
    const erasure = this.#erasure() + (this.#isCursorHidden ? SHOW_CURSOR : "");
    this.#isCursorHidden = false;
    if (erasure) this.#device.err.write(erasure);
  }

  /** The codes that erase the drawing, allowing for lines that a narrower window has rewrapped. */
  #erasure(): string {
    if (!this.#shown) return "";
    const { lines, cursor } = this.#shown;
    this.#shown = undefined;
    const rowsOf = (line: string): number => Math.max(1, Math.ceil(visibleWidth(line) / this.#width));
    const above = lines.slice(0, cursor.row).reduce((rows, line) => rows + rowsOf(line), 0);
    const up = above + Math.floor(cursor.column / this.#width);
    // Erasing the screen from its top-left corner would make some terminals scroll it into history.
    return `\r${up > 0 ? `\x1b[${up}A` : ""}\x1b[K\x1b[C\x1b[J\r`;
  }

  async #resize(): Promise<void> {
    const shown = this.#shown;
    const width = this.#width;
    if (shown && shown.cursor.column >= width && !this.#isSuspended) {
      // Terminals differ here: most rewrap the cursor's line, some cut it and pin the cursor to the edge.
      this.#isSuspended = true;
      const reader = await this.#device.input.reader();
      const position = await reader.askCursor(this.#device.err, 150).catch(() => undefined);
      this.#isSuspended = false;
      const isRewrapped = position !== undefined && position.left < width - 1;
      if (!isRewrapped && this.#shown === shown) {
        this.#shown = { lines: shown.lines, cursor: { row: shown.cursor.row, column: 0 } };
      }
    }
    this.draw();
  }
}
