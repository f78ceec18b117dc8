import { bindEarly, isBare } from "../../routing/matching/bind-args.js";
import { addSource } from "../../routing/matching/given-options.js";
import { isFile, isList, type Option } from "../../routing/pattern/pattern.js";
import type { ConfigLink, Typed } from "../../routing/routes/config-link.js";
import type { Command } from "./command.js";
import { CommandContext } from "./command-context.js";
import { CommandHost } from "./host.js";

/** Adds the config as the weakest source of a command's options. Each option and its key are then one value. */
export async function addConfig(command: Command, link: ConfigLink): Promise<void> {
  const { route, options, run } = command;
  const context = new CommandContext(new CommandHost(command));
  const early = (option: Option): Promise<unknown> => bindEarly(command, option, run.app.table.types, run);
  const linked = route.allOptions.filter(({ config }) => config !== undefined);
  const fileOption = route.allOptions.find(({ key }) => key === link.fileKey);
  const file = fileOption && (await early(fileOption));
  const typed: Typed[] = [];
  /** Hands over what the options have by now, and gives what the config has for the others. */
  const exchange = async (given: readonly Option[], wanted: readonly Option[]): ReturnType<ConfigLink["exchange"]> => {
    for (const option of given) {
      const { words = [], source = "argv" } = options.get(option) ?? {};
      // An input or an output is not open yet, so its key gets the words.
      const asWords = isList(option) ? words : words[0];
      if (!isBare(options.get(option)))
        typed.push({ option, words, source, value: isFile(option.value) ? asWords : await early(option) });
    }
    return link.exchange(context, file, typed, wanted);
  };

  const wanted = linked.filter((option) => !options.has(option));
  const offer = await exchange(
    linked.filter((option) => options.has(option)),
    wanted,
  );
  addSource(command, "config", offer);
  const implied = wanted.filter((option) => options.get(option)?.impliedBy);
  if (implied.length > 0) await exchange(implied, []);
  for (const [option] of offer) if (!options.has(option)) link.overrule(context, option, await early(option));
}
