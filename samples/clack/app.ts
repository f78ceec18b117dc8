import { intro, isCancel, outro, select, text } from "@clack/prompts";
import { createApp } from "njia";
import { InterruptError } from "njia/terminal";

function answered<Answer>(answer: Answer): Exclude<Answer, symbol> {
  if (isCancel(answer)) throw new InterruptError();
  // Clack's only symbol is the one for a cancelled prompt.
  return answer as Exclude<Answer, symbol>;
}

export const app = createApp({ name: "clack", description: "@clack/prompts on a Njia terminal" });

app.map("").withHandler(async (_args, { terminal }) => {
  const { streams } = terminal;
  intro("New project", streams);
  const name = answered(await text({ message: "Name?", ...streams }));
  const options = [{ value: "node" }, { value: "bun" }];
  const runtime = answered(await select({ message: "Runtime?", options, ...streams }));
  outro(`Created ${name} for ${runtime}`, streams);
  return { name, runtime };
});
