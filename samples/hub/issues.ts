import { listing } from "njia/listing";
import { ask, askInEditor, form, multiSelect, style } from "njia/terminal";
import type { Issue } from "./api.js";
import { hub } from "./hub.js";

const issue = hub.group("issue").withDescription("Work with issues");

const view = listing<Issue>(
  [
    { key: "number", format: (number) => style.cyan(`#${number}`) },
    "title",
    { key: "labels", optional: true, format: (labels) => style.dim(labels.join(", ")) },
    { key: "state", format: (state) => (state === "open" ? style.green(state) : style.magenta(state)) },
    { key: "body", hidden: true },
  ],
  { paged: true },
);

issue
  .map("list --state,-s <state:(open|closed|all)=open>")
  .withOption("--limit,-L <limit:int=30>", { description: "The most issues to fetch", min: 1 })
  .withDescription("List the newest issues")
  .asQuery()
  .withHandler(({ state, limit }, { services }) => services.api.issues(state, limit))
  .withView(view);

issue
  .map("view <number:int>")
  .withDeprecatedAlias("show")
  .withDescription("Show an issue")
  .withCompletion("number", async ({ services }) => {
    const found = [];
    for await (const { number, title } of services.api.issues("open", 50))
      found.push({ value: String(number), description: title });
    return found;
  })
  .asQuery()
  .withHandler(({ number }, { services }) => services.api.issue(number))
  .withView(view);

issue
  .map("create --title,-t? <title> --body,-b? <body> --label,-l <labels>*")
  .withDescription("Open an issue. Without --title, a form asks")
  .withCompletion("labels", ({ services }) => services.api.labels())
  .withHandler(async ({ title, body, labels }, { terminal, services: { api } }) => {
    if (title !== undefined) return api.createIssue({ title, body: body ?? "", labels });
    const known = await api.labels();
    const answers = await form(terminal, "New issue")
      .field("title", (terminal) => ask(terminal, "Title?", { validate: (text) => text !== "" || "Give a title." }))
      .field("labels", (terminal) => (labels.length > 0 ? labels : multiSelect(terminal, "Labels?", known)))
      .field("body", (terminal) => body ?? askInEditor(terminal, "Body?", { extension: ".md" }))
      .run();
    return api.createIssue(answers);
  })
  .withView(({ number }) => `Opened #${number}`);
