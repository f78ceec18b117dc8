import Conf from "conf";
import { CliError, createApp } from "njia";
import { config } from "njia/config";
import { z } from "zod";
import { Api, ApiError } from "./api.js";

const settings = z.object({
  host: z
    .url({ protocol: /^https?$/, error: "expected a URL that starts with http:// or https://" })
    .default("http://127.0.0.1:4780"),
  build: z.string().default("npm run build"),
});

/** Why `fetch` fails when a server is down, or goes down. */
const UNREACHABLE = ["ECONNREFUSED", "ECONNRESET", "ENOTFOUND", "UND_ERR_SOCKET", "UND_ERR_CONNECT_TIMEOUT"];

/** One of the user's files. Only its owner can read it. */
export function stored<Value>(cwd: string, configName: string): Conf<Record<string, Value>> {
  return new Conf({ cwd, configName, configFileMode: 0o600, accessPropertiesByDotNotation: false });
}

/** What all commands share: the settings, the tokens, the API, and the wording of its failures. */
export const hub = createApp({ name: "hub", version: "1.0.0", description: "Issues and deployments", noInput: true })
  .use(config({ sections: { settings: { schema: settings } }, editable: true, profiles: true }))
  // A token is kept under its host, so that no other host is ever sent it.
  .addService("tokens", ({ folders }) => stored<string>(folders.state, "tokens"))
  .addService(
    "api",
    ({ services: { config, tokens }, signal }) =>
      new Api(config.settings.host, tokens.get(config.settings.host), signal),
    { lifetime: "scoped" },
  )
  .onError((error, { services }) => {
    if (error instanceof ApiError && error.status === 401)
      return new CliError(`${services.config.settings.host} accepts no token of yours`, {
        exitCode: 4,
        hint: "Run 'hub login'. If you gave --profile, give it there too.",
      });
    if (error instanceof ApiError) return new CliError(error.message, { exitCode: error.status === 404 ? 3 : 1 });
    if (!UNREACHABLE.includes(Object(error).cause?.code)) return undefined;
    return new CliError(`no server answers at ${services.config.settings.host}`, {
      exitCode: 5,
      hint: "Start it, or run 'hub config set host <url>'.",
    });
  });
