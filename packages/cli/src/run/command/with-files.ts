import { deviceOf, hearSignals } from "@njia/terminal/internal";
import type { Place } from "../../routing/values/path.js";
import { CommandFiles } from "../files/command-files.js";
import type { Channel } from "./command.js";
import { type Ending, fail } from "./outcome.js";

/** Runs a command that has inputs or outputs. Its files are replaced last of all, and only after success. */
export async function withFiles(
  place: Place,
  channel: Channel,
  work: (files: CommandFiles) => Promise<Ending>,
): Promise<Ending> {
  const { terminal, cancellation } = channel;
  const files = new CommandFiles(deviceOf(terminal), place, cancellation.quietSignal);
  try {
    const ending = await work(files);
    if (ending.exitCode !== 0 || ending.error !== undefined) return ending;
    const finish = async (): Promise<Ending> => {
      await files.settle();
      await hearSignals();
      cancellation.throwIfStopped();
      await files.commit();
      return ending;
    };
    return await cancellation.guard(finish()).catch((error: unknown) => fail(error, channel, place.env, ending.isJson));
  } finally {
    files.close();
  }
}
