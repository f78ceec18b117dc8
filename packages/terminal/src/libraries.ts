const loaded: Map<string, unknown> = new Map();

/**
 * Hands over a dependency that was imported statically. Bundlers cannot follow `loadLibrary`, so
 * the entry points under the `module` export condition call this first.
 */
export function provideLibrary(name: string, library: unknown): void {
  loaded.set(name, library);
}

/** Loads a dependency on first need, synchronously, which keeps it off the start-up path. */
export function loadLibrary<Library>(name: string): Library {
  if (!loaded.has(name)) {
    const require = process.getBuiltinModule("node:module").createRequire(import.meta.url);
    loaded.set(name, require(name));
  }
  // The caller names the module's type; `require` cannot know it.
  return loaded.get(name) as Library;
}
