import { DEVICE } from "../device/device.js";
import type { CursorPosition } from "../device/input/input-reader.js";
import type { Key } from "../device/input/key.js";
import { banOnQuestions } from "../device/quiet.js";
import { readInOrder } from "../device/read-order.js";
import { link, spelledLink } from "../text/style/link.js";
import type { WriteOptions } from "../text/style/paint.js";
import { wholeWidth } from "../text/width.js";
import { drawWidget } from "../widgets/content.js";
import { isRenderable } from "../widgets/is-renderable.js";
import { type Panel, panel } from "../widgets/panel.js";
import type { Renderable } from "../widgets/renderable.js";
import { type Rule, rule } from "../widgets/rule.js";
import { type Table, table } from "../widgets/table.js";
import { BaseConsole } from "./base-console.js";
import type { ITerminal, ReadOptions, TerminalStreams } from "./interfaces.js";
import { createStreams } from "./streams.js";

function built<Built>(widget: Built, build: (widget: Built) => unknown): Built {
  build(widget);
  return widget;
}

/** `ITerminal` on top of a device: the one implementation behind real, capturing and test terminals. */
export class BaseTerminal extends BaseConsole implements ITerminal {
  #streams: TerminalStreams | undefined;

  get windowWidth(): number {
    return this[DEVICE].out.columns ?? 80;
  }

  get windowHeight(): number {
    return this[DEVICE].out.rows ?? 24;
  }

  get isInteractive(): boolean {
    const { input, err } = this[DEVICE];
    return input.isTty && (err.isTty || err.isReadAloud === true) && !banOnQuestions(this[DEVICE]);
  }

  get supportsColor(): boolean {
    return this[DEVICE].out.colorLevel > 0;
  }

  get supportsHyperlinks(): boolean {
    return this[DEVICE].out.hasLinks;
  }

  get streams(): TerminalStreams {
    this.#streams ??= createStreams(this, this[DEVICE]);
    return this.#streams;
  }

  readKey({ signal }: ReadOptions = {}): Promise<Key | undefined> {
    return readInOrder(this[DEVICE], signal, (reader, stop) => reader.readKey(stop));
  }

  setCursorPosition(left: number, top: number): this {
    return this.#control(`\x1b[${wholeWidth(top) + 1};${wholeWidth(left) + 1}H`);
  }

  async getCursorPosition(options: { timeout?: number } = {}): Promise<CursorPosition> {
    if (!this.isInteractive) throw new Error("the cursor position needs an interactive terminal");
    const { input, err } = this[DEVICE];
    return (await input.reader()).askCursor(err, options.timeout ?? 1000);
  }

  clear(): this {
    return this.#control("\x1b[2J\x1b[H");
  }

  render(widget: Renderable, options?: WriteOptions): this {
    const { columns = Infinity, colorLevel } = this[DEVICE].out;
    const lines = drawWidget(widget, columns, colorLevel > 0);
    return lines.length === 0 ? this : this.writeLine(lines.join("\n"), options);
  }

  writePanel(
    content: string | Renderable | ((panel: Panel) => unknown),
    header?: string | WriteOptions,
    options?: WriteOptions,
  ): this {
    const widget = typeof content === "function" ? built(panel(), content) : panel(content);
    if (typeof header === "string") widget.header(header);
    return this.render(widget, typeof header === "object" ? header : options);
  }

  writeTable(source: ((table: Table) => unknown) | Table | Iterable<object>, options?: WriteOptions): this {
    if (typeof source === "function") return this.render(built(table(), source), options);
    return this.render(isRenderable(source) ? source : table(source), options);
  }

  writeRule(title?: string | Rule | ((rule: Rule) => unknown), options?: WriteOptions): this {
    if (typeof title === "function") return this.render(built(rule(), title), options);
    return this.render(isRenderable(title) ? title : rule(title), options);
  }

  writeLink(url: string | URL, text?: string, options?: WriteOptions): this {
    return this.write((this.supportsHyperlinks ? link : spelledLink)(url, text), options);
  }

  writeLinkLine(url: string | URL, text?: string, options?: WriteOptions): this {
    return this.writeLink(url, text, options).writeLine();
  }

  #control(sequence: string): this {
    return this[DEVICE].out.isTty ? this.write(sequence) : this;
  }
}
