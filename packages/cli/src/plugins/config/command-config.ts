import { KeyProbe } from "./key-probe.js";
import { configError } from "./problem.js";
import type { NamedSection } from "./section.js";
import { follow, type Setting } from "./settings-tree.js";
import { type Gathered, gather, type Origins } from "./sources.js";
import { runAsync, runSync, unreadKeys, type Verdict, validateSection } from "./validate-section.js";

/** The config of one command. Files are read when it is first needed. */
export class CommandConfig {
  /** What handlers get as `services.config`. */
  readonly sections: Record<string, unknown> = {};
  readonly #origins: Origins;
  readonly #warn: (warnings: readonly string[]) => void;
  readonly #probe: KeyProbe = new KeyProbe();
  readonly #verdicts: Map<NamedSection, Verdict> = new Map();
  #gathered: Gathered | undefined;

  constructor(origins: Origins, warn: (warnings: readonly string[]) => void) {
    this.#origins = origins;
    this.#warn = warn;
    for (const section of origins.sections) {
      Object.defineProperty(this.sections, section.name, { enumerable: true, get: () => this.#read(section) });
    }
  }

  /** Validates the sections that must be right before any handler, and reports all their problems at once. */
  async validateOnStart(): Promise<void> {
    const due = this.#origins.sections.filter((section) => section.validateOnStart !== false);
    if (due.length === 0) return;
    const root = this.#root();
    for (const section of due.filter((known) => !this.#verdicts.has(known))) {
      this.#verdicts.set(section, await runAsync(section, validateSection(section, root, this.#probe)));
    }
    this.#conclude(due);
  }

  #read(section: NamedSection): unknown {
    if (!this.#verdicts.has(section)) {
      this.#verdicts.set(section, runSync(section, validateSection(section, this.#root(), this.#probe)));
      this.#conclude([section]);
    }
    const { value, problems = [] } = this.#verdicts.get(section) ?? {};
    if (problems.length > 0) throw configError(problems);
    return value;
  }

  #conclude(sections: readonly NamedSection[]): void {
    this.#warn([...(this.#gathered?.warnings ?? []), ...unreadKeys(this.#root(), this.#probe)]);
    const problems = sections.flatMap((section) => this.#verdicts.get(section)?.problems ?? []);
    if (problems.length > 0) throw configError(problems);
  }

  /** With a file unread, the schemas would only complain of what it holds; so its problem comes alone. */
  #root(): Setting {
    if (!this.#gathered) {
      this.#gathered = gather(this.#origins);
      for (const { path } of this.#origins.sections) {
        for (const [depth, key] of path.entries()) {
          const { setting, isExact } = follow(this.#gathered.root, path.slice(0, depth));
          if (isExact && setting.kind === "group") this.#probe.ask(setting, key);
        }
      }
    }
    if (this.#gathered.problems.length > 0) throw configError(this.#gathered.problems);
    return this.#gathered.root;
  }
}
