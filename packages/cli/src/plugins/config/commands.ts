import type { ITerminal } from "@njia/terminal";
import { showControls, toJson } from "@njia/terminal/text";
import type { App } from "../../app/builders/app-types.js";
import { quote } from "../../explain/usage/suggest.js";
import { configText } from "../../messages/config.js";
import { deviceOf, hostOf } from "../../plugin-host.js";
import { leadingLiteral } from "../../routing/pattern/tokens.js";
import type { BehaviorObject } from "../../routing/routes/behavior.js";
import type { CompletionSource } from "../../routing/routes/candidate.js";
import type { Context } from "../../routing/routes/context.js";
import type { RouteDefinition } from "../../routing/routes/definitions.js";
import type { CommandConfig } from "./command-config.js";
import { CommandEditor, loadEditing, loadEditingFor } from "./config-editor.js";
import type { Changed } from "./edit/index.js";
import { keyText } from "./keys.js";
import { drawValues, valuesInForce } from "./show.js";
import type { Origins } from "./sources.js";

/** What the commands need of the plugin. */
export interface Access {
  /** Brings the options that say which config is meant, and validates nothing. */
  readonly optionsOnly: BehaviorObject<object>;
  configOf(context: Context<object>): CommandConfig;
}

export function addShowCommand(app: App, { optionsOnly, configOf }: Access, isEditable: boolean): void {
  // Where keys can be typed, each is shown as it must be.
  const spelled = (path: string[]): string => (isEditable ? keyText(path) : path.join("."));
  app
    .map("config show")
    .standalone()
    .addBehavior(optionsOnly)
    .asQuery()
    .withDescription(configText("showDescription"))
    .withHandler(async (_args, context) => {
      // An option of any endpoint may make a key secret.
      await app.routes();
      const shown = configOf(context);
      try {
        await shown.validate(shown.origins.sections);
      } catch (error) {
        // This is how a user finds the bad value, so what is known comes first.
        const values = valuesInForce(shown, spelled);
        if (values.length > 0) await hostOf(context).print?.(context, values);
        throw error;
      }
      return valuesInForce(shown, spelled);
    })
    .withView(drawValues);
}

/** A pipe gets the value as it is, and a terminal nothing that it would act on. */
function drawValue(value: unknown, terminal: ITerminal): void {
  const text = typeof value === "object" ? toJson(value, 2) : String(value);
  const { out } = deviceOf(terminal);
  out.write(`${out.isTty || out.isDumb ? text.split("\n").map(showControls).join("\n") : text}\n`);
}

function completing(find: (origins: Origins, word: string, key: string) => Promise<string[]>): CompletionSource {
  return ({ services, word, given }) => {
    const editor: unknown = Object(services).configEditor;
    return editor instanceof CommandEditor ? find(editor.origins(), word, given.key ?? "") : [];
  };
}

export function addEditCommands(app: App, { optionsOnly, configOf }: Access, word: string): void {
  const keys = completing(async (origins, typed) => (await loadEditing()).keyCandidates(origins, typed));
  const values = completing(async (origins, _typed, key) => (await loadEditing()).valueCandidates(origins, key));
  const telling =
    (done: "wasSet" | "wasUnset", idle: "wasSet" | "wasNotThere") =>
    ({ key, file, profile, changed }: Changed, terminal: ITerminal): void => {
      const place =
        profile === undefined ? file : configText("profileSource", { word, name: quote(profile), path: file });
      terminal.writeErrorLine(showControls(configText(changed ? done : idle, { key, place })));
    };
  app
    .map("config get <key>")
    .standalone()
    .addBehavior(optionsOnly)
    .asQuery()
    .withDescription(configText("getDescription"))
    .withCompletion("key", keys)
    .withHandler(async ({ key }, context) =>
      (await loadEditingFor(app)).getValue(context, key, configOf(context).origins),
    )
    .withView(drawValue);
  app
    .map("config set <key> <value?>")
    .standalone()
    .addBehavior(optionsOnly)
    .withOption("--project", configText("projectDescription"))
    .asIdempotentCommand()
    .withDescription(configText("setDescription"))
    .withCompletion("key", keys)
    .withCompletion("value", values)
    .withHandler(async ({ key, value, project }, context) => {
      const [{ askValue, changeConfig }, { origins }] = [await loadEditingFor(app), configOf(context)];
      return changeConfig(context, origins, key, value ?? (await askValue(context, origins, key)), project);
    })
    .withView(telling("wasSet", "wasSet"));
  app
    .map("config unset <key>")
    .standalone()
    .addBehavior(optionsOnly)
    .withOption("--project", configText("projectDescription"))
    .asIdempotentCommand()
    .withDescription(configText("unsetDescription"))
    .withCompletion("key", keys)
    .withHandler(async ({ key, project }, context) =>
      (await loadEditingFor(app)).changeConfig(context, configOf(context).origins, key, undefined, project),
    )
    .withView(telling("wasUnset", "wasNotThere"));
}

/** Those of the plugin's routes whose words another route has too. */
export function replacedRoutes(own: readonly RouteDefinition[], all: readonly RouteDefinition[]): RouteDefinition[] {
  const wordsOf = ({ pattern }: RouteDefinition): string =>
    [0, 1, 2].map((depth) => leadingLiteral(pattern, depth)).join(" ");
  const taken = all.filter((other) => other.pattern.includes("config") && !own.includes(other)).map(wordsOf);
  return own.filter((route) => taken.includes(wordsOf(route)));
}
