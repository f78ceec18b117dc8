import { setMaxListeners } from "node:events";
import { type Stats, statSync } from "node:fs";
import { BaseTerminal, type Device, doNothing, enlist, restoreOnProcessEnd } from "@njia/terminal/internal";
import { CliError, messageOf } from "../../errors.js";
import { filesText } from "../../messages/files.js";
import { valuesText } from "../../messages/values.js";
import type { FileOpener, InputFile, OutputFile } from "../../routing/values/file-values.js";
import { type Place, parseExisting, parsePath } from "../../routing/values/path.js";
import { refuse } from "../../routing/values/refuse.js";
import { descriptorOf } from "./descriptors.js";
import { fileInput, type InputSignals, terminalInput } from "./input-file.js";
import { OutputWriter } from "./output-writer.js";
import { Replacement, targetOf } from "./replacement.js";
import { directSink, type Sink, terminalSink } from "./sinks.js";

/** A named pipe or a device on Windows. Node would make a plain file of `NUL`, unless it is written `\\.\NUL`. */
const WINDOWS_DEVICE = /^\\\\\.\\(?![a-z]:)|^[a-z]:.*\\(?:nul|con)$/i;

function statsOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch (error) {
    return refuse(`${valuesText("fileUnreachable")} (${messageOf(error)})`, valuesText("fileUnreachable"));
  }
}

/** The inputs and outputs of one command, and the place that their paths start from. */
export class CommandFiles implements FileOpener, Place {
  readonly #device: Device;
  readonly #place: Place;
  readonly #ending: AbortController = new AbortController();
  readonly #signals: InputSignals;
  readonly #writers: OutputWriter[] = [];
  readonly #targets: Set<string> = new Set();
  #rewinds: (() => void)[] | undefined;
  #hasReadTerminal = false;

  constructor(device: Device, place: Place, stop: AbortSignal) {
    this.#device = device;
    this.#place = place;
    const end = this.#ending.signal;
    // A command may have any number of inputs.
    setMaxListeners(Infinity, end);
    this.#signals = { stop, end, either: AbortSignal.any([stop, end]) };
  }

  get env(): Place["env"] {
    return this.#place.env;
  }

  /** It is asked for only by a relative path, as it may have been deleted. */
  get cwd(): string {
    return this.#place.cwd;
  }

  get files(): FileOpener {
    return this;
  }

  /** Whether something was read or written that running the handler again could not repeat. */
  get isSpent(): boolean {
    return this.#hasReadTerminal || this.#writers.some((writer) => writer.isSpent);
  }

  input(word: string): InputFile {
    if (!this.#isTerminal(word, 0)) return fileInput(parseExisting("file", word, this.#place), this.#signals);
    this.#ending.signal.addEventListener("abort", enlist(this.#device.input.dataReaders, this));
    return terminalInput(this.#device, this.#signals, () => {
      if (this.#hasReadTerminal) throw new CliError(filesText("readOnce"), { code: "read_failed" });
      this.#hasReadTerminal = true;
      if (!this.#device.input.isTty) return;
      const key = process.platform === "win32" ? "Ctrl+Z, Enter" : "Ctrl+D";
      new BaseTerminal(this.#device).writeErrorLine(filesText("waitingForInput", { key }));
    });
  }

  output(word: string): OutputFile {
    const path = this.#isTerminal(word, 1) ? "-" : parsePath(word, this.#place);
    // Making the path absolute has dropped a final slash.
    if (/[\\/]$/.test(word)) refuse(filesText("namesFolder"));
    const writer = new OutputWriter(
      path,
      path === "-" ? terminalSink(this.#device) : this.#sinkAt(path),
      this.#signals.either,
    );
    this.#writers.push(writer);
    return writer.file;
  }

  /** Called before the handler runs. When it runs again, what it wrote the time before is dropped. */
  beginAttempt(): void {
    for (const rewind of this.#rewinds ?? []) rewind();
    this.#rewinds ??= this.#writers.map((writer) => writer.mark());
  }

  /** Waits for all writes, and does all else that can fail before a file is replaced. */
  async settle(): Promise<void> {
    for (const writer of this.#writers) await writer.settle();
    for (const writer of this.#writers) await writer.finish();
  }

  /** Puts the outputs in their places, with no turn between them in which a signal could be heard. */
  commit(): void {
    const replaced: string[] = [];
    for (const writer of this.#writers) writer.replace(replaced);
  }

  /** Stops all reading and writing, and removes what was not committed. */
  close(): void {
    this.#ending.abort(new Error("the command has ended, and its files are closed"));
    for (const { sink } of this.#writers) sink.close();
  }

  #isTerminal(word: string, descriptor: number): boolean {
    const isTerminal = word === "-" || descriptorOf(parsePath(word, this.#place)) === descriptor;
    if (isTerminal && this.#device.isRecording) refuse(filesText("noStreams"));
    return isTerminal;
  }

  #sinkAt(path: string): Sink {
    if (WINDOWS_DEVICE.test(path)) return directSink(path.replace(/^[^\\].*\\/, "\\\\.\\"));
    const stats = statsOf(path);
    if (stats?.isDirectory()) refuse(valuesText("notAFile"));
    if (stats && (!stats.isFile() || descriptorOf(path) !== undefined)) return directSink(path);
    const target = targetOf(path);
    if (this.#targets.has(target)) refuse(filesText("sameOutput"));
    this.#targets.add(target);
    return new Replacement(target, this.#device.process ? restoreOnProcessEnd : () => doNothing);
  }
}
