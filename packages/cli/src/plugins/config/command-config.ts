import { configText } from "../../messages/config.js";
import { configError } from "./problem.js";
import { quotableSecrets } from "./quotable-secrets.js";
import type { NamedSection } from "./section.js";
import { withDataAt } from "./settings-tree.js";
import { foldedForm, type Shape, startsLike, UNKNOWN } from "./shape.js";
import { type Origins, Sources } from "./sources.js";
import { runAsync, runSync, shapeOf, type Verdict, validateSection } from "./validate-section.js";
import { keysSpelledBy, shapeAround, UnknownKeys } from "./warnings.js";

/** What a config needs of its command, beside the origins of its settings. */
export interface Surroundings {
  /** The variables that the route's options fall back on. */
  readonly optionVariables: readonly (string | undefined)[];
  /** Gets the secrets of each section that is read. */
  readonly secrets: Set<string>;
  warn(warnings: readonly string[]): void;
}

/** The config of one command. Files are read when it is first needed. */
export class CommandConfig {
  /** What handlers get as `services.config`. */
  readonly sections: Record<string, unknown> = {};
  readonly verdicts: Map<NamedSection, Verdict> = new Map();
  readonly origins: Origins;
  readonly #around: Surroundings;
  readonly #shapes: Map<NamedSection, Shape> = new Map();
  #gathered: Sources | undefined;

  constructor(origins: Origins, around: Surroundings) {
    this.origins = origins;
    this.#around = around;
    for (const section of origins.sections) {
      Object.defineProperty(this.sections, section.name, { enumerable: true, get: () => this.#read(section) });
    }
  }

  /** Validates sections, and reports all their problems at once. */
  async validate(sections: readonly NamedSection[]): Promise<void> {
    if (sections.length === 0 && !this.origins.profiles) return;
    const { layers, strays } = this.#sources;
    for (const section of sections.filter((known) => !this.verdicts.has(known))) {
      const verdict = await runAsync(section, validateSection(section, layers, this.origins.place));
      this.#keep(section, verdict);
      if (strays.length > 0) this.#shapes.set(section, verdict.shape ?? (await runAsync(section, shapeOf(section))));
    }
    this.#conclude(sections);
  }

  /** Changes a value of a section that has been validated. */
  replace(section: NamedSection, path: readonly string[], value: unknown): void {
    const verdict = this.verdicts.get(section);
    if (verdict) this.verdicts.set(section, { ...verdict, value: withDataAt(verdict.value, path, value) });
  }

  #read(section: NamedSection): unknown {
    if (!this.verdicts.has(section)) {
      const verdict = runSync(section, validateSection(section, this.#sources.layers, this.origins.place));
      this.#keep(section, verdict);
      if (this.#sources.strays.length > 0)
        this.#shapes.set(section, verdict.shape ?? runSync(section, shapeOf(section)));
      this.#conclude([section]);
    }
    const { value, problems = [] } = this.verdicts.get(section) ?? {};
    if (problems.length > 0) throw configError(problems);
    return value;
  }

  #keep(section: NamedSection, verdict: Verdict): void {
    this.verdicts.set(section, verdict);
    for (const secret of quotableSecrets(section, verdict)) this.#around.secrets.add(secret);
  }

  #conclude(sections: readonly NamedSection[]): void {
    this.#around.warn([...this.#sources.warnings, ...this.#unknownKeys(sections), ...this.#misspeltVariables()]);
    const problems = sections.flatMap((section) => this.verdicts.get(section)?.problems ?? []);
    if (problems.length > 0) throw configError(problems);
  }

  #unknownKeys(validated: readonly NamedSection[]): string[] {
    const { sections } = this.origins;
    const { layers, shared } = this.#sources;
    const around = shapeAround(sections, () => UNKNOWN);
    const leadsToSection = (path: readonly string[]): boolean =>
      sections.some((section) => startsLike(section.path, path, foldedForm));
    const unknown = new UnknownKeys();
    for (const layer of layers)
      unknown.search(layer, around, [], (_path, { source }, hasNeighbour) => shared.has(source) && !hasNeighbour());
    for (const section of validated) {
      const { settings, shape = UNKNOWN } = this.verdicts.get(section) ?? {};
      if (settings) unknown.search(settings, shape, section.path, leadsToSection);
    }
    return unknown.warnings;
  }

  #misspeltVariables(): string[] {
    const nothing: Shape = { ...UNKNOWN, others: "ignored" };
    const shape = shapeAround(this.origins.sections, (section) => this.#shapes.get(section) ?? nothing);
    return this.#sources.strays.flatMap(({ name, prefix }) => {
      const isTaken = this.#around.optionVariables.includes(name);
      const keys = isTaken ? undefined : keysSpelledBy(shape, name.slice(prefix.length).toLowerCase().split(/_+/));
      const spelling = prefix + keys?.join("__").toUpperCase();
      return keys ? [configText("oneUnderscore", { variable: name, spelling })] : [];
    });
  }

  /** The sources, whatever is wrong with them. */
  get gathered(): Sources {
    this.#gathered ??= new Sources(this.origins);
    return this.#gathered;
  }

  /** With a file unread, the schemas would only complain of what it holds; so its problem comes alone. So does a profile's. */
  get #sources(): Sources {
    const { problems, profiles } = this.gathered;
    const stopping = problems.length > 0 ? problems : (profiles?.problems ?? []);
    if (stopping.length > 0) throw configError(stopping);
    return this.gathered;
  }
}
