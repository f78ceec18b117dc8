import type { App } from "../../app/builders/app-types.js";
import { configText } from "../../messages/config.js";
import { hostOf } from "../../plugin-host.js";
import type { BehaviorObject } from "../../routing/routes/behavior.js";
import type { Context } from "../../routing/routes/context.js";
import type { CommandConfig } from "./command-config.js";
import { drawValues, valuesInForce } from "./show.js";

/** What the commands need of the plugin. */
export interface Access {
  /** Brings the options that say which config is meant, and validates nothing. */
  readonly optionsOnly: BehaviorObject<object>;
  configOf(context: Context<object>): CommandConfig;
}

export function addShowCommand(app: App, { optionsOnly, configOf }: Access): void {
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
        const values = valuesInForce(shown);
        if (values.length > 0) await hostOf(context).print?.(context, values);
        throw error;
      }
      return valuesInForce(shown);
    })
    .withView(drawValues);
}
