// What a bundled module uses in place of `import.meta`, `__dirname`, `require` and `import()`. It is put at the top of a
// built program that needs it. Paths are given as ways from the project's root, whose copy is the program's folder.

/**
 * @typedef {(specifier: string, options?: ImportCallOptions) => Promise<unknown>} Import
 * @param {NodeJS.Require} require
 * @param {string} launcher
 * @param {Import} importBesideLauncher
 * @param {string | undefined} name What the build is called, if it has copied anything.
 * @param {string} entry The way to the module that the program starts with.
 */
module.exports = (require, launcher, importBesideLauncher, name, entry) => {
  const path = require("node:path");
  const { fileURLToPath, pathToFileURL } = require("node:url");
  const createRequire = (/** @type {string} */ file) => require("node:module").createRequire(file);
  const root = path.join(path.dirname(launcher), name ? `${name}.files` : "");
  const pathTo = (/** @type {string} */ way) => path.join(root, way);
  const isPath = (/** @type {string} */ specifier) => /^(?:\.{0,2}\/|file:)/.test(specifier);

  /**
   * Only an ES module can look for packages from its own place.
   * @returns {{ load: Import, resolve: (specifier: string) => string }}
   */
  const resolver = () =>
    name
      ? require(pathTo(`${name}.resolver.mjs`))
      : {
          load: importBesideLauncher,
          resolve: (specifier) => pathToFileURL(require.resolve(specifier)).href,
        };

  /**
   * Applies a change of path to a path, a URL or a URL's text.
   * @param {(file: string) => string} change
   */
  const mapping = (change) => (/** @type {string | URL} */ given) => {
    if (!String(given).startsWith("file:")) return change(String(given));
    const url = pathToFileURL(change(fileURLToPath(given)));
    return typeof given === "string" ? url.href : url;
  };

  /**
   * Where nothing is copied, every module seems to stand beside the launcher.
   * @param {string} way
   */
  function placeAt(way) {
    const filename = pathTo(name ? way : path.basename(way));
    const url = pathToFileURL(filename).href;
    /** @type {(specifier: unknown, options?: ImportCallOptions) => Promise<unknown>} */
    const load = async (specifier, options) =>
      isPath(`${specifier}`)
        ? importBesideLauncher(new URL(`${specifier}`, url).href, options)
        : resolver().load(`${specifier}`, options);
    return {
      meta: {
        url,
        filename,
        dirname: path.dirname(filename),
        main: way === entry,
        resolve(/** @type {string} */ specifier) {
          if (require("node:module").isBuiltin(specifier)) return specifier.replace(/^(?:node:)?/, "node:");
          return isPath(specifier) || URL.canParse(specifier)
            ? new URL(specifier, url).href
            : resolver().resolve(specifier);
        },
      },
      get mainMeta() {
        return { ...this.meta, url: pathToFileURL(launcher).href, filename: launcher };
      },
      get require() {
        return createRequire(filename);
      },
      /** Code that `Function` or `eval` makes imports from the script that called them, which cached code cannot. */
      natively(/** @type {Function} */ evaluate) {
        if (process.versions.bun || process.versions.deno) return evaluate;
        const caller = Object(new (require("node:module"))(filename));
        caller._compile(
          "exports.wrap = (call) => function (...texts) { return call(...texts); };",
          filename,
          "commonjs",
        );
        return caller.exports.wrap(evaluate);
      },
      withImports: (/** @type {unknown} */ code) =>
        typeof code === "string"
          ? code.replace(/(?<![\w$.])import\s*\(/g, () => `$njia.at(${JSON.stringify(way)}).importing({})(`)
          : code,
      /** An `import()` that takes from the bundle what is there. */
      importing:
        (/** @type {Record<string, () => Promise<unknown>>} */ bundled) =>
        async (/** @type {unknown} */ specifier, /** @type {ImportCallOptions} */ options) => {
          const target = isPath(`${specifier}`) && fileURLToPath(new URL(`${specifier}`, url));
          const key = target && path.relative(path.dirname(filename), target).replaceAll(path.sep, "/");
          return key && Object.hasOwn(bundled, key) ? bundled[key]?.() : load(specifier, options);
        },
    };
  }

  let importers = 0;
  /** @type {Map<string, unknown>} */
  const imported = new Map();
  /**
   * Imports without waiting. Node's `require` of the module itself would pick another file of some packages, and
   * another value of others, so it is given a module that imports it.
   * @param {string} specifier
   */
  function importNow(specifier) {
    if (process.versions.bun || process.versions.deno)
      return require(specifier.startsWith("file:") ? fileURLToPath(specifier) : specifier);
    if (!imported.has(specifier)) {
      const filename = `${launcher}.${++importers}.mjs`;
      const importer = Object(new (require("node:module"))(filename));
      importer._compile(`export * as all from ${JSON.stringify(specifier)};`, filename, "module");
      imported.set(specifier, importer.exports.all);
    }
    return imported.get(specifier);
  }

  /** @type {Map<string, ReturnType<typeof placeAt>>} */
  const places = new Map();
  return {
    pathTo,
    urlTo: (/** @type {string} */ way) => pathToFileURL(pathTo(way)).href,
    at: (/** @type {string} */ way) => places.get(way) ?? places.set(way, placeAt(way)).get(way),
    asLauncher: mapping(() => launcher),
    asCompiled: mapping((file) => file.replace(/\.([cm]?)[jt]sx?$/, ".$1js")),
    importNow,
    imported,
  };
};
