import { resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { CliError } from "../../errors.js";
import type { RouteTable } from "../../routing/routes/route-table.js";
import { WordIndex } from "../../routing/routes/word-index.js";
import { addEndpoint } from "./add-endpoint.js";
import { type Endpoint, isEndpoint } from "./endpoint.js";
import { definesEndpoint, type EndpointFile, guessCommands, listFiles, type Spellings } from "./endpoint-files.js";

/** A file of an endpoint folder, on disk or in a bundle. */
interface EndpointModule {
  readonly path: string;
  /** The commands that it seems to hold. */
  readonly commands: readonly Spellings[];
  /** Whether its text defines an endpoint. */
  readonly isEndpoint: boolean;
  load(): Promise<Record<string, unknown>>;
}

/** A folder given to `discoverEndpoints`. */
export interface EndpointFolder {
  /** `njia build` puts the files in the place of their folder. */
  readonly location: string | URL | EndpointModule[];
  readonly order: number;
  readonly fromPlugin: boolean;
}

/** The part of an app that discovery fills. */
interface Discovering {
  readonly table: RouteTable;
  readonly folders: readonly EndpointFolder[];
}

interface Loader {
  readonly file: EndpointModule;
  load(): Promise<void>;
}

interface Listing {
  readonly loaders: readonly Loader[];
  index?: WordIndex<{ loader: Loader; spellings: Spellings }>;
}

const listings: WeakMap<EndpointFolder, Listing> = new WeakMap();

async function importEndpoints(file: EndpointModule): Promise<Endpoint[]> {
  const { path } = file;
  const code = "endpoint_load_failed";
  const exported = await file.load().catch((cause: unknown) => {
    const isUncompiled = Object(cause).code === "ERR_UNKNOWN_FILE_EXTENSION";
    const hint = isUncompiled
      ? 'This Node cannot run TypeScript: compile it first. Under vitest, set server.deps.inline to ["njia"].'
      : undefined;
    throw new CliError(`could not load the endpoint file ${path}`, { code, cause, hint });
  });
  // Compiled CommonJS holds its exports one level down.
  const values = [...Object.values(exported), ...Object.values(Object(exported.default))];
  const endpoints = [...new Set(values.flat().filter(isEndpoint))];
  if (endpoints.length > 0 || !("default" in exported || file.isEndpoint)) return endpoints;
  throw new CliError(`the endpoint file ${path} exports no endpoint`, {
    code,
    hint: "Export what defineEndpoint() returns, or start the file's name with '_' to have it passed over.",
  });
}

function moduleOf(file: EndpointFile): EndpointModule {
  return {
    path: file.path,
    get commands(): Spellings[] {
      return guessCommands(file);
    },
    get isEndpoint(): boolean {
      return definesEndpoint(file);
    },
    load: () => import(/* webpackIgnore: true */ /* @vite-ignore */ pathToFileURL(file.path).href),
  };
}

function filesIn({ location }: EndpointFolder): readonly EndpointModule[] {
  if (Array.isArray(location)) return location;
  const path = String(location).startsWith("file:") ? fileURLToPath(location) : resolve(String(location));
  try {
    return listFiles(path).map(moduleOf);
  } catch (cause) {
    throw new CliError(`could not read the endpoint folder ${path}`, { code: "endpoint_load_failed", cause });
  }
}

function listingOf({ table }: Discovering, folder: EndpointFolder): Listing {
  const known = listings.get(folder);
  if (known) return known;
  const loaders = filesIn(folder).map((file, index, files): Loader => {
    let loading: Promise<void> | undefined;
    const add = (endpoints: Endpoint[]): void => {
      table.isInPlugin = folder.fromPlugin;
      // The order follows the listing, whichever file happens to be imported first.
      for (const [within, endpoint] of endpoints.entries()) {
        addEndpoint(table, endpoint, folder.order + (index + within / endpoints.length) / files.length);
      }
      table.isInPlugin = false;
    };
    const load = (): Promise<void> => {
      loading ??= importEndpoints(file).then(add);
      return loading;
    };
    return { file, load };
  });
  const listing = { loaders };
  listings.set(folder, listing);
  return listing;
}

async function loadEach(loaders: readonly Loader[], onFailure?: (error: unknown) => void): Promise<void> {
  const results = await Promise.allSettled(loaders.map((loader) => loader.load()));
  for (const { reason } of results.filter((result) => result.status === "rejected")) {
    if (!onFailure) throw reason;
    onFailure(reason);
  }
}

export function discoverAll(app: Discovering, onFailure?: (error: unknown) => void): Promise<void> {
  return loadEach(
    app.folders.flatMap((folder) => listingOf(app, folder).loaders),
    onFailure,
  );
}

/** Imports the files whose commands the words could name. */
export function discoverLikely(app: Discovering, words: readonly string[]): Promise<void> {
  const likely = app.folders.flatMap((folder) => {
    const listing = listingOf(app, folder);
    listing.index ??= new WordIndex(
      listing.loaders.flatMap((loader) => loader.file.commands.map((spellings) => ({ loader, spellings }))),
      ({ spellings }, depth) => spellings[depth],
    );
    return listing.index.find(words).map(({ loader }) => loader);
  });
  return loadEach(likely);
}
