import type { App } from "../../app/builders/app-types.js";
import type { Context } from "../../routing/routes/context.js";
import type { Origins } from "./sources.js";

/** What handlers get as `services.configEditor`. It does what `config set` and `config unset` do, with the same errors. */
export interface ConfigEditor {
  /**
   * Writes a key to the user's file, or to the project's. Text is converted as a variable's is.
   *
   * @example
   * await services.configEditor.set("database.port", 5433);
   */
  set(key: string, value: unknown, options?: { readonly project?: boolean }): Promise<void>;
  /** Removes a key from that file. One that is not there is no error. */
  unset(key: string, options?: { readonly project?: boolean }): Promise<void>;
}

export const loadEditing = (): Promise<typeof import("./edit/index.js")> => import("./edit/index.js");

/** The same with the app's routes, because an option of any endpoint may make a key secret. */
export async function loadEditingFor(app: Pick<App, "routes">): ReturnType<typeof loadEditing> {
  return (await Promise.all([loadEditing(), app.routes()]))[0];
}

/** The editor of one command. */
export class CommandEditor implements ConfigEditor {
  readonly origins: () => Origins;
  readonly #context: Context<object>;
  readonly #app: Pick<App, "routes">;

  constructor(context: Context<object>, origins: () => Origins, app: Pick<App, "routes">) {
    this.#context = context;
    this.origins = origins;
    this.#app = app;
  }

  // Fields, so that they still work when a handler destructures them.
  readonly set: ConfigEditor["set"] = async (key, value, options) => {
    if (value === undefined) throw new TypeError("configEditor.set() needs a value; unset() removes a key");
    await this.#change(key, value, options?.project);
  };

  readonly unset: ConfigEditor["unset"] = (key, options) => this.#change(key, undefined, options?.project);

  async #change(key: string, value: unknown, isProject = false): Promise<void> {
    const { changeConfig } = await loadEditingFor(this.#app);
    await changeConfig(this.#context, this.origins(), key, value, isProject);
  }
}
