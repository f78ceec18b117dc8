import { type Entry, findEntry, type Group, type Setting } from "./settings-tree.js";

/**
 * Standard Schema does not list a schema's keys, so they are learnt by watching it read. The schema is
 * given a view of the settings that answers to any letter case, and notes what was asked for.
 */
export class KeyProbe {
  /** For each group that was looked into, the keys that were asked for. */
  readonly asked: Map<Group, Set<string>> = new Map();
  readonly read: Set<Entry> = new Set();

  /** Notes that a key is known, and gives its entry that spelling. */
  ask(group: Group, key: string | symbol): Entry | undefined {
    if (typeof key !== "string") return undefined;
    const entry = findEntry(group, key);
    // Libraries look at `constructor` and `then` to tell what kind of object they have.
    if ((key in Object.prototype || key === "then") && entry?.key !== key) return undefined;
    this.asked.set(group, (this.asked.get(group) ?? new Set<string>()).add(key));
    if (entry && !this.read.has(entry)) entry.key = key;
    if (entry) this.read.add(entry);
    return entry;
  }

  view(setting: Setting): unknown {
    if (setting.kind === "value") return setting.value;
    if (setting.kind === "list") return setting.items.map((item) => this.view(item));
    return new Proxy(
      {},
      {
        get: (target, key) => {
          const entry = this.ask(setting, key);
          return entry ? this.view(entry.setting) : Reflect.get(target, key);
        },
        has: (target, key) => this.ask(setting, key) !== undefined || key in target,
        ownKeys: () => Array.from(setting.entries.values(), (entry) => entry.key),
        getOwnPropertyDescriptor: (_target, key) =>
          typeof key === "string" && findEntry(setting, key)
            ? { enumerable: true, configurable: true, writable: true }
            : undefined,
        set: () => true,
        deleteProperty: () => true,
      },
    );
  }
}
