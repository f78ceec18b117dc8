import type { Printer } from "../../routing/routes/printer.js";

let library: Promise<typeof import("../yaml/write.js")> | undefined;

/** Prints what JSON would. Each item of a stream is a document. */
export const YAML_PRINTER: Printer = {
  ownsStdout: true,
  open: (arrival, { terminal }) => ({
    async add(item) {
      library ??= import("../yaml/write.js");
      terminal.write((arrival === "stream" ? "---\n" : "") + (await library).toYaml(item));
    },
  }),
};
