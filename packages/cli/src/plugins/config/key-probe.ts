import { isTyped } from "./readings.js";
import { type Branch, follow, type Setting } from "./settings-tree.js";
import { findLoosely, foldedForm, looseForm, type Shape, UNKNOWN } from "./shape.js";

/**
 * The shape of a schema that does not describe itself, learnt by watching it read. The schema is given
 * a view of the settings that answers to any spelling of a key, and that notes what was asked for.
 */
export class KeyProbe implements Shape {
  readonly types: undefined = undefined;
  readonly keys: string[] = [];
  others: Shape["others"] = "unknown";
  readonly #children: Map<string, KeyProbe> = new Map();

  child(key: string): Shape {
    return this.#children.get(looseForm(key)) ?? UNKNOWN;
  }

  view(setting: Setting): unknown {
    if (setting.kind === "value") return setting.value;
    if (setting.kind === "list") return Array.from(setting.entries, ([index, item]) => this.#viewOf(index, item));
    const spellings = new Map(Array.from(setting.entries.keys(), (key) => [looseForm(key), key]));
    /** Reading a key that it has just listed is not asking for it. */
    let listed: Set<string> = new Set();
    const ask = (key: string | symbol, isReading: boolean): Setting | undefined => {
      // Libraries look at `constructor` and `then` to tell what kind of object they have.
      if (typeof key !== "string" || ((key in Object.prototype || key === "then") && !setting.entries.has(key)))
        return undefined;
      if (!(isReading ? listed.delete(key) : listed.has(key))) this.#note(key);
      return entryFor(setting, key, spellings.get(looseForm(key)));
    };
    return new Proxy(
      {},
      {
        get: (target, key) => {
          const found = ask(key, true);
          return found ? this.#viewOf(String(key), found) : Reflect.get(target, key);
        },
        has: (target, key) => ask(key, false) !== undefined || key in target,
        ownKeys: () => {
          this.others = "data";
          listed = new Set(setting.entries.keys());
          return [...listed];
        },
        getOwnPropertyDescriptor: (_target, key) =>
          typeof key === "string" && spellings.has(looseForm(key))
            ? { enumerable: true, configurable: true, writable: true }
            : undefined,
        set: () => true,
        deleteProperty: () => true,
      },
    );
  }

  #note(key: string): void {
    if (this.others === "unknown") this.others = "ignored";
    if (!this.keys.includes(key)) this.keys.push(key);
  }

  #viewOf(key: string, setting: Setting): unknown {
    if (setting.kind === "value") return setting.value;
    const child = this.#children.get(looseForm(key)) ?? new KeyProbe();
    this.#children.set(looseForm(key), child);
    return child.view(setting);
  }
}

function entryFor({ entries }: Branch, key: string, similar: string | undefined): Setting | undefined {
  const found = entries.get(key) ?? entries.get(similar ?? key);
  const isFromText = found !== undefined && isTyped(found);
  return isFromText || foldedForm(similar ?? "") === foldedForm(key) || entries.has(key) ? found : undefined;
}

/** Like `follow`, for a path that a schema has spelled in its own way. */
export function followLoosely(root: Setting, path: readonly string[]): Setting {
  let setting = root;
  for (const key of path) {
    if (setting.kind === "value") break;
    const spelled = setting.entries.has(key) ? key : findLoosely([...setting.entries.keys()], key);
    const next = follow(setting, [spelled ?? key]);
    if (!next.isExact) break;
    setting = next.setting;
  }
  return setting;
}
