// A large CLI, to show help that scales: 30 commands, one of them with 40 options. It deploys nothing.

import { createApp, type Handler } from "njia";
import { completion } from "njia/completion";
import { docs } from "njia/docs";
import { deployOptions } from "./deploy-options.js";

const pretend: Handler = (args, { route }) => ({ command: route.pattern.replace(/ [<-].*/, ""), ...args });

export const app = createApp({
  name: "shipyard",
  version: "1.0.0",
  versionWords: ["-V", "--version"],
  description: "Build, deploy and look after your services",
})
  .strict()
  .askForMissing()
  .withOption("--project,-P? <project>", { description: "The project to work on", env: "SHIPYARD_PROJECT" })
  .withFooter("Run 'shipyard <command> --help' to learn more about a command.");

const SECTIONS = {
  "Get started": {
    "init <folder:path=.>": "Set up a project in a folder",
    login: "Sign in to your account",
    logout: "Sign out",
    whoami: "Show who is signed in",
  },
  "Build and release": {
    build: "Build the project's image",
    dev: "Run the project on this machine",
    "promote <release>": "Move a release to the next stage",
    "rollback <release?>": "Go back to an earlier release",
    releases: "List the releases",
  },
  Operate: {
    status: "Show how each service is doing",
    "logs <service?> --follow,-f": "Show what a service has printed",
    metrics: "Show requests, errors and latency",
    "restart <service>": "Restart a service, one copy at a time",
    "scale <service> <copies:int>": "Set how many copies of a service run",
    "shell <service>": "Open a shell in a running copy",
  },
};
const GROUPS = {
  domain: ["Route domains to services", "add <name>", "list", "remove <name>"],
  secret: ["Keep the values that services must not show", "set <name>", "list", "remove <name>"],
  volume: ["Give services disks that last", "create <name>", "list", "resize <name> <gigabytes:int>", "delete <name>"],
  team: ["Decide who may do what", "invite <email>", "list", "role <email> <role:(viewer|admin)>", "remove <email>"],
};

for (const [section, commands] of Object.entries(SECTIONS)) {
  for (const [pattern, description] of Object.entries(commands))
    app.map(pattern).withSection(section).withDescription(description).withHandler(pretend);
}
app
  .map("deploy <stage:(staging|production)|Where to deploy>")
  .withSection("Build and release")
  .withDescription("Build the project, and release it")
  .withOptions(deployOptions)
  .withExample("deploy staging --watch", "Deploy, and follow the rollout")
  .withExample("deploy production --canary 10", "Try it on a tenth of the traffic")
  .withFooter("A deploy that fails its health check is rolled back.")
  .withHandler(pretend);

for (const [name, [description = "", ...patterns]] of Object.entries(GROUPS)) {
  const group = app.group(name).withSection("Resources").withDescription(description);
  for (const pattern of patterns) group.map(pattern).withHandler(pretend);
}
app.use(completion()).use(docs());
