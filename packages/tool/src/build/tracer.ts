// @vercel/nft, which finds the files that a module needs. Without it a build still copies what is named outright.

import { realpathSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { join, parse, resolve } from "node:path";
import type { NodeFileTraceOptions } from "@vercel/nft";
import { type Compiler, RESOLVE } from "./compiler.js";
import { isWithin } from "./manifest.js";
import type { Project } from "./project.js";
import { SCRIPT } from "./source-file.js";

type Nft = typeof import("@vercel/nft");

export class Tracer {
  readonly #nft: Nft;
  readonly #project: Project;
  readonly #compiler: Compiler;
  readonly #base: string;
  readonly #cache: object = {};

  private constructor(nft: Nft, project: Project, compiler: Compiler) {
    this.#compiler = compiler;
    this.#nft = nft;
    this.#project = project;
    this.#base = parse(project.root).root;
  }

  static async load(project: Project, compiler: Compiler): Promise<Tracer | undefined> {
    const nft = await import("@vercel/nft").catch((error: unknown) => {
      if (Object(error).code !== "ERR_MODULE_NOT_FOUND") throw error;
    });
    return nft ? new Tracer(nft, project, compiler) : undefined;
  }

  /** The files that these modules load or read, and theirs in turn, each with whether it is loaded. */
  async filesNeededBy(modules: readonly string[]): Promise<Map<string, { isLoaded: boolean; by: string[] }>> {
    const { fileList, reasons } = await this.#trace(modules, {});
    return new Map(
      Array.from(fileList, (way) => {
        const { type = [], parents = [] } = reasons.get(way) ?? {};
        const by = Array.from(parents, (parent) => resolve(this.#base, parent));
        return [resolve(this.#base, way), { isLoaded: type.includes("dependency"), by }];
      }),
    );
  }

  /** What one module names by itself: modules of any kind, such as a transport of pino, and files. */
  async namedBy(module: string): Promise<{ specifiers: string[]; files: string[] }> {
    const specifiers: string[] = [];
    const note = async (specifier: string): Promise<string[]> => {
      specifiers.push(specifier);
      return [];
    };
    const { fileList, reasons } = await this.#trace([module], { depth: 1, resolve: note, readlink: async () => null });
    const ways = [...fileList].filter((way) => reasons.get(way)?.type.some((type) => /asset|dependency/.test(type)));
    // A search passes through links, which may lead to the root.
    const files = ways.map((way) => resolve(this.#base, way)).filter((path) => realpathSync(path) === path);
    return { specifiers, files };
  }

  #trace(modules: readonly string[], options: NodeFileTraceOptions): ReturnType<Nft["nodeFileTrace"]> {
    const { root, out } = this.#project;
    return this.#nft.nodeFileTrace([...modules], {
      base: this.#base,
      // A relative path is the user's file, never the author's.
      processCwd: join(root, "node_modules", ".nowhere"),
      cache: this.#cache,
      mixedModules: true,
      conditions: RESOLVE.conditionNames,
      // It is also asked before each search of a folder.
      ignore: (way) => {
        const path = resolve(this.#base, way);
        const searched = path.replace(/[^\\/]*[*\x1a].*/s, "");
        const isOfInterest =
          isWithin(this.#project.rootOf(searched), searched) ||
          this.#project.packageOf(join(searched, "x")) !== undefined;
        return !isOfInterest || isWithin(searched, root) || isWithin(out, path);
      },
      readFile: async (path) => {
        const isOwnScript = SCRIPT.test(path) && !/\.d\.[cm]?ts$/.test(path) && !this.#project.packageOf(path);
        const code = await readFile(path, "utf8").catch(() => null);
        // A template may look like a script, and not be one.
        return code !== null && isOwnScript ? this.#compiler.forTracing(path).catch(() => "") : code;
      },
      ...options,
    });
  }
}
