import { ask, status } from "njia/terminal";
import { Api } from "./api.js";
import { hub, stored } from "./hub.js";

hub
  .map("login")
  .withDescription("Store a token, typed or piped in")
  .withHandler(async (_args, { terminal, signal, services: { config, tokens } }) => {
    const token = await ask(terminal, "Token?", {
      secret: true,
      validate: (text) => /^\w+$/.test(text) || "That is no token.",
    });
    const { name } = await new Api(config.settings.host, token, signal).user();
    tokens.set(config.settings.host, token);
    status(terminal, `Logged in as ${name}`);
  });

hub
  .map("logout")
  .withDescription("Forget the token")
  .withHandler((_args, { terminal, services: { config, tokens } }) => {
    tokens.delete(config.settings.host);
    status(terminal, "Logged out");
  });

hub
  .map("alias <name> <words>+")
  .withDescription("Make a command of your own")
  .withExample("alias done issue list --state closed")
  .optionsFirst()
  .withHandler(({ name, words }, { folders }) => stored<string[]>(folders.config, "aliases").set(name, words));

hub.onUnknownCommand(([name, ...rest], { folders }) =>
  stored<string[]>(folders.config, "aliases").get(name)?.concat(rest),
);
