// What is not bundled is loaded when the module that imports it first runs: Node's own modules, external packages,
// and copies.

import { isBuiltin } from "node:module";
import type { Plugin } from "rolldown";
import { wayTo } from "./manifest.js";
import { ModuleKinds } from "./module-kinds.js";
import type { Project } from "./project.js";
import { IMPORT, RUNTIME } from "./wrapper.js";

export const ENTRY = "\0entry";

/** The texts of the modules that stand in for those outside, which are each named by an expression. */
class StandIns {
  readonly texts: Map<string, string> = new Map();

  required(name: string): string {
    return this.#add(name, `module.exports = $require(${name});`);
  }

  /** The bundler looks names up at run time only in CommonJS, whose default export it takes to be all of them. */
  imported(name: string): string {
    const all = `${RUNTIME}.importNow(${name})`;
    const names = this.#add(`names ${name}`, `module.exports = ${all};`);
    return this.#add(`imported ${name}`, `export * from ${JSON.stringify(names)}; export default ${all}.default;`);
  }

  /** An await lets later imports run first, so it is kept for a module that awaits by itself. */
  awaited(name: string, exported: readonly string[]): string {
    const all = `${RUNTIME}.imported.get(${name})`;
    const getters = exported.map((key) => JSON.stringify(key)).map((key) => `get ${key}() { return ${all}[${key}]; }`);
    const names = this.#add(`names ${name}`, `module.exports = { ${getters.join(", ")} };`);
    const importing = `${RUNTIME}.imported.set(${name}, await ${IMPORT}(${name}));`;
    return this.#add(
      `imported ${name}`,
      `export * from ${JSON.stringify(names)}; ${importing} export default ${all}.default;`,
    );
  }

  /** An id must not end as a file's name does, or the bundler would go by that. */
  #add(key: string, text: string): string {
    this.texts.set(`\0outside ${key};`, text);
    return `\0outside ${key};`;
  }
}

export function outsidePlugin(
  project: Project,
  external: readonly string[],
  places: ReadonlyMap<string, string>,
): Plugin {
  const placeOf = (path: string): string | undefined => {
    const folder = project.packageOf(path);
    return folder && places.has(folder) ? `${places.get(folder)}/${wayTo(folder, path)}` : places.get(path);
  };
  const standIns = new StandIns();
  const kinds = new ModuleKinds();
  const missing: { name: string; importer: string }[] = [];
  return {
    name: "outside",
    buildEnd() {
      const atStart = new Set([ENTRY]);
      for (const id of atStart) for (const imported of this.getModuleInfo(id)?.importedIds ?? []) atStart.add(imported);
      const fatal = missing.find(({ importer }) => atStart.has(importer));
      if (fatal)
        throw new Error(
          `cannot find the package '${fatal.name}', which ${project.wayTo(fatal.importer)} imports. Install it, or name it with --external.`,
        );
    },
    async resolveId(id, importer, { kind, custom }) {
      if (custom?.outside) return undefined;
      // The bundler's own helpers import node:module, in case they need it. A stand-in for it would need them in turn.
      if (importer?.startsWith("\0rolldown")) return { id, external: true, moduleSideEffects: false };
      if (id.startsWith("\0")) return id;
      if (isBuiltin(id)) return { id: standIns.required(JSON.stringify(id)), moduleSideEffects: false };
      const isExternal = external.some((name) => id === name || id.startsWith(`${name}/`));
      const found = await this.resolve(id, importer, { kind });
      if (!found && !isExternal && kind === "import-statement" && importer && !/^[./#]/.test(id)) {
        // As in the source, it fails when its importer is run.
        missing.push({ name: id, importer });
        return standIns.imported(JSON.stringify(id));
      }
      const path = found && !found.external ? found.id : undefined;
      const place = path && placeOf(path);
      if (!isExternal && !place) return found;
      // An external package that is not installed may be of either kind, and an import loads both.
      const isImported = kind !== "require-call" && (!path || kinds.isEsModule(path));
      const name = isExternal
        ? JSON.stringify(id)
        : `${RUNTIME}.${isImported ? "urlTo" : "pathTo"}(${JSON.stringify(place)})`;
      if (!isImported) return standIns.required(name);
      const awaits = path && (await kinds.awaits(path, this));
      return awaits ? standIns.awaited(name, await kinds.exportedNames(path, this)) : standIns.imported(name);
    },
    load: {
      filter: { id: /^\0/ },
      handler: (id) => (id === ENTRY ? `import ${JSON.stringify(project.entry)};` : standIns.texts.get(id)),
    },
  };
}
