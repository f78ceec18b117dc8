import { FORMER_BUILD, SCRIPTS, TOOLS } from "./project-files.js";

export interface ProjectManifest {
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
}

/** What was changed, and what was left for the author, as sentences. */
export interface ManifestChanges {
  readonly done: string[];
  readonly left: string[];
}

/** Renews the scripts that are still as an earlier release wrote them. */
function renewScripts(scripts: Record<string, string>, { done }: ManifestChanges): void {
  const quiet = `${FORMER_BUILD} --quiet`;
  const formerly = { build: [FORMER_BUILD], prestart: [FORMER_BUILD, quiet], prepare: [quiet] };
  for (const name of ["build", "prestart", "prepare"] as const) {
    if (!formerly[name].includes(scripts[name] ?? "")) continue;
    scripts[name] = SCRIPTS[name];
    done.push(`Changed the script ${name} to: ${SCRIPTS[name]}`);
  }
}

function addScripts(scripts: Record<string, string>, hasMain: boolean, { done, left }: ManifestChanges): void {
  const add = (name: string, command: string): void => {
    scripts[name] = command;
    done.push(`Added the script ${name}: ${command}`);
  };
  if (!("dev" in scripts) && hasMain) add("dev", SCRIPTS.dev);
  if (!("dev" in scripts)) left.push("There is no src/main.ts, so add a script dev yourself: tsx <your entry>");

  // In 0.2 the build ran as `prepack`, which an install from git does not run, and which printed its path.
  const hasFormerPrepack = scripts.prepack === FORMER_BUILD;
  const build = scripts.build === SCRIPTS.build ? SCRIPTS.prepare : "npm run --silent build >&2";
  if (!("prepare" in scripts) && "build" in scripts && (hasFormerPrepack || !("prepack" in scripts))) {
    add("prepare", build);
    if (hasFormerPrepack && delete scripts.prepack) done.push("Removed the script prepack, whose work that does");
    return;
  }
  if (hasFormerPrepack) {
    scripts.prepack = SCRIPTS.prestart;
    done.push("Added --try and --quiet to the script prepack");
  }
  if (!scripts.prepare?.includes("build"))
    left.push(`Your own scripts are left as they are. For an install from git, let prepare run: ${build}`);
}

/** Adds what a new project has and this one lacks. What the author has changed stays. */
export function upgradeManifest(manifest: ProjectManifest, hasMain: boolean): ManifestChanges {
  const changes: ManifestChanges = { done: [], left: [] };
  manifest.scripts ??= {};
  renewScripts(manifest.scripts, changes);
  addScripts(manifest.scripts, hasMain, changes);
  for (const name of ["@vercel/nft", "tsx"] as const) {
    if (name in { ...manifest.dependencies, ...manifest.devDependencies }) continue;
    manifest.devDependencies = { ...manifest.devDependencies, [name]: TOOLS[name] };
    changes.done.push(`Added the development dependency ${name}`);
  }
  return changes;
}
