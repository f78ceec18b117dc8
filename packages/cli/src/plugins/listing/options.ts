import type { ITerminal } from "@njia/terminal";
import { listingText } from "../../messages/listing.js";
import { bindEarly } from "../../routing/matching/bind-args.js";
import type { OptionDefinition } from "../../routing/pattern/option-settings.js";
import type { Option } from "../../routing/pattern/pattern.js";
import type { OptionRoom } from "../../routing/routes/definitions.js";
import type { Command } from "../../run/command/command.js";

/** What the user has asked of a listing. */
export interface Request {
  readonly terminal: ITerminal;
  readonly format: "table" | "csv" | "tsv" | "json";
  readonly fields?: readonly string[] | undefined;
  readonly sort?: readonly string[] | undefined;
  readonly noHeader?: boolean;
}

/** With `keys`, the names in `--fields` and `--sort` are choices. A key may hold any character, so no pattern spells them. */
export function listingOptions(keys: readonly string[] | undefined, room: OptionRoom): Option[] {
  const offer = (name: string, wanted: OptionDefinition, choices?: readonly string[]): Option[] => {
    if (room.hasName(name)) return [];
    const option = room.parse(wanted);
    const { value } = option;
    // A tool's arguments go by their keys. Any other option has a key that handlers never get.
    const cliOnly = option.cliOnly || room.hasKey(option.key);
    const chosen = value &&
      keys &&
      choices && { ...value, kind: "choice" as const, type: "choice", choices, listedChoices: keys };
    return [{ ...option, key: cliOnly ? name : option.key, cliOnly, value: chosen ?? value, isFromView: true }];
  };
  const orders = keys?.flatMap((key) => [key, `-${key}`]);
  return [
    ...offer("--fields", { spec: "--fields? <fields:string[]>", description: listingText("fieldsDescription") }, keys),
    ...offer(
      "--sort",
      { spec: "--sort? <sort:string[]>", description: listingText("sortDescription"), allowDashes: true },
      orders,
    ),
    ...offer("--format", {
      spec: "--format <format:(table|csv|tsv)=table>",
      description: listingText("formatDescription"),
      conflicts: ["--json"],
      cliOnly: true,
    }),
    ...offer("--no-header", { spec: "--no-header", description: listingText("noHeaderDescription"), cliOnly: true }),
  ];
}

export async function requestOf(command: Command): Promise<Request> {
  const { run, route, terminal, jsonTerminal } = command;
  const read = async <Value>(name: string): Promise<Value | undefined> => {
    const option = route.byName.get(name);
    // The patterns above give the types.
    return option?.isFromView ? ((await bindEarly(command, option, run.app.table.types, run)) as Value) : undefined;
  };
  const fields = await read<string[]>("--fields");
  return {
    terminal: jsonTerminal ?? terminal,
    format: jsonTerminal ? "json" : ((await read<Request["format"]>("--format")) ?? "table"),
    fields: fields?.length ? fields : undefined,
    sort: await read<string[]>("--sort"),
    noHeader: (await read<boolean>("--no-header")) ?? false,
  };
}
