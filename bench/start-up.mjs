import { inFreshProcess, interleave, report, verify } from "./measure.mjs";
import { FRAMEWORKS } from "./work.mjs";

const ROUNDS = 21;

/** @returns {Promise<void>} */
export async function startUp() {
  /** @type {(names: string[], routes: number, mode: string) => ReturnType<typeof interleave<ReturnType<typeof inFreshProcess>>>} */
  const cold = (names, routes, mode) =>
    interleave(names, ROUNDS, (name) => {
      const result = inFreshProcess("cold-run.mjs", [name, String(routes), mode]);
      verify(
        name === "bare" || (mode === "help" ? result.stdout.includes(`cmd${routes - 1}`) : result.toHandler),
        `${name} did not do the work`,
      );
      return result;
    });
  const [one, many, help] = [
    await cold([...FRAMEWORKS, "bare"], 1, "run"),
    await cold(FRAMEWORKS, 1000, "run"),
    await cold(FRAMEWORKS, 20, "help"),
  ];
  const { bare: _none, ...toHandler } = one((result) => Number(result.toHandler));
  report(
    "Fresh process",
    {
      "Import to handler, 1 route (ms)": toHandler,
      "Import to handler, 1,000 routes (ms)": many((result) => Number(result.toHandler)),
      "Import to the end of --help, 20 routes (ms)": help((result) => Number(result.toExit)),
      "Peak memory, 1 route (MB)": one((result) => Number(result.memory)),
    },
    ["njia", "cac"],
  );
}
