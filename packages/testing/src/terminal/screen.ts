import { importPeer } from "@njia/terminal/internal";
import { graphemesOf, isSyllable, visibleWidth } from "@njia/terminal/text";
import type { Terminal as Emulator, IUnicodeVersionProvider } from "@xterm/headless";

type Event = string | { readonly width: number; readonly height: number };

const SCROLLBACK = 10_000;

/** Makes the emulator count cells by grapheme, as current terminals and Njia's layout do. */
function graphemeWidths(): IUnicodeVersionProvider {
  let cluster = "";
  const cells = (text: string): 0 | 1 | 2 => (visibleWidth(text) >= 2 ? 2 : visibleWidth(text) === 1 ? 1 : 0);
  return {
    version: "graphemes",
    wcwidth: (codePoint) => cells(String.fromCodePoint(codePoint)),
    // The emulator's encoding: bit 0 joins the cell before, bits 1 and 2 are the width.
    charProperties(codePoint, preceding) {
      const character = String.fromCodePoint(codePoint);
      const continues = !isSyllable(cluster) && graphemesOf(cluster + character).length === 1;
      const joins = preceding !== 0 && (cells(character) === 0 || continues);
      cluster = joins ? cluster + character : character;
      return (cells(cluster) << 1) | Number(joins);
    },
  };
}

async function createEmulator(width: number, height: number): Promise<Emulator> {
  const loaded = await importPeer("@xterm/headless", "screen()", () => import("@xterm/headless"));
  // The package is CommonJS, whose exports Node may find only under `default`.
  const { Terminal } =
    "Terminal" in loaded ? loaded : (loaded as { default: typeof import("@xterm/headless") }).default;
  const emulator = new Terminal({
    cols: width,
    rows: height,
    scrollback: SCROLLBACK,
    convertEol: true,
    allowProposedApi: true,
  });
  emulator.unicode.register(graphemeWidths());
  emulator.unicode.activeVersion = "graphemes";
  return emulator;
}

/** The visible rows, without trailing spaces or trailing empty rows. */
export function visibleLines({ buffer: { active }, rows }: Emulator): string[] {
  const lines = Array.from(
    { length: rows },
    (_, row) =>
      active
        .getLine(active.baseY + row)
        ?.translateToString(true)
        .trimEnd() ?? "",
  );
  return lines.slice(0, lines.findLastIndex(Boolean) + 1);
}

/** Replays writes and resizes on a terminal emulator, which is loaded when it is first looked at. */
export class Screen {
  readonly #events: Event[] = [];
  readonly #open: () => Promise<Emulator>;
  #emulator: Promise<Emulator> | undefined;

  constructor(width: number, height: number) {
    this.#open = () => createEmulator(width, height);
  }

  record(event: Event): void {
    const last = this.#events.at(-1);
    if (typeof event === "string" && typeof last === "string") this.#events[this.#events.length - 1] = last + event;
    else this.#events.push(event);
  }

  /** The emulator, once it has caught up with all that is recorded so far. */
  current(): Promise<Emulator> {
    const events = this.#events.splice(0);
    this.#emulator = (this.#emulator ?? this.#open()).then(async (emulator) => {
      for (const event of events) {
        if (typeof event === "string") await new Promise<void>((resolve) => emulator.write(event, resolve));
        else emulator.resize(event.width, event.height);
      }
      return emulator;
    });
    return this.#emulator;
  }
}
