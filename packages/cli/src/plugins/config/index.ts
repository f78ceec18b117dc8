import type { Plugin } from "../../app/builders/app-types.js";
import { configText } from "../../messages/config.js";
import { hostOf } from "../../plugin-host.js";
import type { Option } from "../../routing/pattern/pattern.js";
import type { AddedOption } from "../../routing/routes/added-options.js";
import type { BehaviorObject } from "../../routing/routes/behavior.js";
import type { Typed } from "../../routing/routes/config-link.js";
import type { Context } from "../../routing/routes/context.js";
import { optionsOf } from "../../routing/routes/route.js";
import { parsePath } from "../../routing/values/path.js";
import { isSecret } from "../../routing/values/secrets.js";
import type { SchemaOutput } from "../../routing/values/standard-schema.js";
import { type AppDefinition, INSPECTION } from "../../run/app-definition.js";
import { CommandConfig } from "./command-config.js";
import { type Access, addEditCommands, addShowCommand, replacedRoutes } from "./commands.js";
import { CommandEditor, type ConfigEditor } from "./config-editor.js";
import { configuredWords, locate } from "./option-values.js";
import { type Profiles, profileNames } from "./profiles.js";
import { memoryOf, warnOnce } from "./run-memory.js";
import { isSecretArgument, setsSecret } from "./secret-keys.js";
import type { ConfigSection, NamedSection } from "./section.js";
import { parseArgument, variablePrefix } from "./sources.js";

export type { ConfigEditor } from "./config-editor.js";
export type { Profiles } from "./profiles.js";
export type { ConfigSection } from "./section.js";

/** The settings of the config plugin. */
export interface ConfigOptions<Sections> {
  readonly sections: Sections;
  /** Further files to read if they exist, such as `"appsettings.json"` or `".env"`. Later ones win. */
  readonly files?: readonly string[];
  /** Also looks above the working folder, as far as the repository's root or the home folder. @default false */
  readonly searchParents?: boolean;
  /** With `"file"`, a relative path in a file starts from the folder of that file. @default "cwd" */
  readonly pathsFrom?: "cwd" | "file";
  /** Adds `config show`, which lists each value in force and where it came from. @default false */
  readonly command?: boolean;
  /** Adds `config get`, `config set`, `config unset` and `services.configEditor`. It implies `command`. @default false */
  readonly editable?: boolean;
  /** Adds `--profile` and `services.profiles`. With a `name` such as `"context"`, that is the word for them. @default false */
  readonly profiles?: boolean | { readonly name: string };
}

/** What `services.config` holds: each section as its schema gives it. */
export type ConfigOf<Sections extends Record<string, ConfigSection>> = {
  readonly [Name in keyof Sections]: SchemaOutput<Sections[Name]["schema"]>;
};

/** Adds `services.config`, `services.configEditor` and `services.profiles`. */
export function config<Sections extends Record<string, ConfigSection>>(
  options: ConfigOptions<Sections> & { readonly editable: true; readonly profiles: true | object },
): Plugin<object, { config: ConfigOf<Sections>; configEditor: ConfigEditor; profiles: Profiles }>;
/** Adds `services.config` and `services.configEditor`. */
export function config<Sections extends Record<string, ConfigSection>>(
  options: ConfigOptions<Sections> & { readonly editable: true },
): Plugin<object, { config: ConfigOf<Sections>; configEditor: ConfigEditor }>;
/** Adds `services.config` and `services.profiles`. */
export function config<Sections extends Record<string, ConfigSection>>(
  options: ConfigOptions<Sections> & { readonly profiles: true | object },
): Plugin<object, { config: ConfigOf<Sections>; profiles: Profiles }>;
/**
 * Adds `services.config`, merged from code, files, variables and arguments, and validated before any handler.
 *
 * @example
 * app.use(config({ sections: { database: { schema: z.object({ port: z.number().default(5432) }) } } }));
 */
export function config<Sections extends Record<string, ConfigSection>>(
  options: ConfigOptions<Sections>,
): Plugin<object, { config: ConfigOf<Sections> }>;
export function config<Sections extends Record<string, ConfigSection>>(
  options: ConfigOptions<Sections>,
): Plugin<object, { config: ConfigOf<Sections> }> {
  const { files = [], searchParents = false, pathsFrom = "cwd" } = options;

  return (app) => {
    const { table }: AppDefinition = Object(app)[INSPECTION];
    /** The options that have a key in a section, each with the path of that. */
    const optionsIn = (name: string): { option: Option; path: string[] }[] =>
      table.configuredOptions().flatMap((option) => {
        const found = locate(option.config ?? "", sections);
        return found?.section.name === name ? { option, path: found.path } : [];
      });
    const sections: NamedSection[] = Object.entries(options.sections).map(([name, section]) => ({
      ...section,
      name,
      path: (section.key ?? name).split(":"),
      secrets: () => optionsIn(name).flatMap(({ option, path }) => (isSecret(option) ? [path] : [])),
      variables: () => optionsIn(name).flatMap(({ option, path }) => (option.env ? { name: option.env, path } : [])),
    }));
    const variable = `${variablePrefix(app.name)}CONFIG`;
    const appNames = app.formerName ? [app.formerName, app.name] : [app.name];
    const word = typeof options.profiles === "object" ? options.profiles.name : "profile";
    const profiles = options.profiles ? profileNames(word, sections, options.editable === true) : undefined;
    const profileOption: AddedOption | undefined = profiles && {
      name: profiles.option,
      spec: `${profiles.option}? <${profiles.option.slice(2)}-name>`,
      description: configText("profileDescription", { word }),
      env: variablePrefix(app.name) + profiles.variable,
      isOwn: true,
      cliOnly: true,
      secret: false,
    };
    // Keyed by a command's arguments, which all its contexts share.
    const configs: WeakMap<object, CommandConfig> = new WeakMap();
    /** For a route whose options have config keys: what they say, before there are arguments. */
    const early: WeakMap<object, { file: unknown; typed: readonly Typed[] }> = new WeakMap();
    const configOf = (context: Context<object>): CommandConfig => {
      const { args, env, claimed, route } = context;
      const known = configs.get(args);
      if (known) return known;
      const { file: given = Object(args).configFile, typed = [] } = early.get(args) ?? {};
      const named: string | undefined =
        given || appNames.map((name) => env[`${variablePrefix(name)}CONFIG`]).findLast(Boolean);
      const file = named ? parsePath(named, context) : undefined;
      const chosen = profileOption && context.hasOption(profileOption.name) && hostOf(context).option(profileOption);
      const { pipes, secrets } = memoryOf(context.session);
      const created = new CommandConfig(
        {
          place: context,
          appNames,
          files,
          searchParents,
          pathsFrom,
          sections,
          claimed,
          typed,
          file,
          profiles,
          typedProfile: typeof chosen === "string" ? chosen : undefined,
          pipes,
        },
        {
          optionVariables: optionsOf(route).map((option) => option.env),
          warn: (lines) => warnOnce(context, lines),
          secrets,
        },
      );
      configs.set(args, created);
      return created;
    };
    const behavior: BehaviorObject<object, { config?: unknown }> = {
      options: [
        {
          spec: "--config? <config-file:path>",
          description: configText("optionDescription"),
          env: variable,
          cliOnly: true,
        },
        ...(profileOption ? [profileOption] : []),
      ],
      async handle({ services, args }, next) {
        // For a route whose options have config keys, `exchange` has validated it.
        if (early.has(args)) return next();
        // Reading the service makes the config, unless a test has put its own in its place.
        void services.config;
        await configs.get(args)?.validate(sections.filter((section) => section.validateOnStart !== false));
        return next();
      },
    };

    table.config = {
      fileKey: "configFile",
      hasKey: (key) => locate(key, sections) !== undefined,
      isSecretArgument: (word) => isSecretArgument(word, sections),
      secretsRead: (session) => memoryOf(session).secrets,
      async exchange(context, file, typed, wanted) {
        early.set(context.args, { file, typed });
        configs.delete(context.args);
        const values: Record<string, unknown> = Object(context.services).config;
        const linked = optionsOf(context.route).map((option) => locate(option.config ?? "", sections)?.section);
        const own = configs.get(context.args);
        await own?.validate(
          sections.filter((section) => section.validateOnStart !== false || linked.includes(section)),
        );
        return configuredWords(wanted, sections, values, own?.verdicts, context);
      },
      overrule({ args }, option, value) {
        const found = locate(option.config ?? "", sections);
        if (found) configs.get(args)?.replace(found.section, found.path, value);
      },
    };

    const configured = app
      .claimArguments((word) => parseArgument(word, sections) !== undefined)
      // Transient, so that each command of a REPL has its own and a singleton may still read one.
      // The cast is what the schemas vouch for.
      .addService("config", (context) => configOf(context).sections as ConfigOf<Sections>, { lifetime: "transient" })
      .addBehavior(behavior);
    if (profiles) {
      const profilesOf = (context: Context<object>): Profiles => {
        const { current, names = [] } = configOf(context).gathered.profiles ?? {};
        return { current, names };
      };
      app
        .addService("profiles", profilesOf, { lifetime: "transient" })
        // By the name of the value, since a route may have an option of this name for itself.
        .withCompletion(`${profiles.option.slice(2)}-name` as `-${string}`, ({ services }) => services.profiles.names);
    }
    const access: Access = {
      optionsOnly: { options: behavior.options ?? [], handle: (_context, next) => next() },
      configOf,
    };
    const firstOrder = table.nextOrder();
    if (options.command ?? options.editable) addShowCommand(app, access, options.editable === true);
    if (!options.editable) return configured;
    addEditCommands(app, access, word);
    const own = table.stated.filter(({ order }) => order > firstOrder);
    table.config.replaced = (all) => replacedRoutes(own, all);
    table.config.setsSecret = (words) => setsSecret(words, sections, profiles);
    const editorOf = (context: Context<object>): ConfigEditor =>
      new CommandEditor(context, () => configOf(context).origins, app);
    app.addService("configEditor", editorOf, { lifetime: "transient" });
    return configured;
  };
}
