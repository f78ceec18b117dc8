import { defineOptions, type OptionSettings } from "njia";

const under =
  (section: string) =>
  (description: string): OptionSettings => ({ section, description });
const build = under("Build");
const rollout = under("Rollout");
const resources = under("Resources");
const network = under("Network and health");
const output = under("Output");

export const deployOptions = defineOptions({
  "--file,-f <file:path=Dockerfile>": build("The recipe of the image"),
  "--context <context:dir=.>": build("The folder to build from"),
  "--target? <target>": build("The stage of the recipe to build"),
  "--build-arg <buildArgs:pairs>*": build("A value for the recipe"),
  "--platform <platform:(amd64|arm64)=amd64>": build("The processor to build for"),
  "--cache=true": build("Reuse unchanged layers"),
  "--pull": build("Fetch the base image anew"),
  "--image,-i? <image>": build("Release this image instead of building one"),

  "--strategy,-s <strategy:(rolling|swap)=rolling>": rollout("How new copies replace the old"),
  "--canary? <canary:int>": rollout("The share of traffic to try it on, in percent"),
  "--batch <batch:int=1>": rollout("How many copies to replace at once"),
  "--pause <pause:duration=10s>": rollout("The wait between two batches"),
  "--timeout,-t <timeout:duration=5m>": rollout("When to give up"),
  "--rollback=true": rollout("Go back if it fails"),
  "--region,-r <regions>*": rollout("A region to deploy to"),
  "--migrate": rollout("Run the database migrations first"),

  "--copies,-c <copies:int=2>": resources("How many copies to run"),
  "--max-copies? <maxCopies:int>": resources("Add copies under load, up to this many"),
  "--cpu <cpu:number=0.5>": resources("Processors for each copy"),
  "--memory,-m <memory:int=512>": resources("Megabytes for each copy"),
  "--disk? <disk:int>": resources("Gigabytes of scratch space"),
  "--env,-e <env:pairs>*": resources("A variable for the service"),
  "--env-file? <envFile:file>": resources("A file of such variables"),
  "--volume <volumes>*": resources("A volume to attach"),

  "--port,-p <port:int=8080>": network("The port that the service listens on"),
  "--public": network("Let the internet reach it"),
  "--domain,-d <domains>*": network("A domain to serve"),
  "--sticky": network("Send each visitor to the same copy"),
  "--health <health=/health>": network("The path that says whether a copy is well"),
  "--interval <interval:duration=5s>": network("How often to ask it"),
  "--failures <failures:int=3>": network("How many failures make a copy unwell"),
  "--allow-insecure-upstream-certificates": network("Trust any certificate of the services behind it"),

  "--watch,-w": output("Follow the rollout to its end"),
  "--dry-run,-n": output("Show the plan, and change nothing"),
  "--diff": output("Show what differs from the last release"),
  "--message? <message>": output("A note for the list of releases"),
  "--notify? <notify:url>": output("An address to tell when it is done"),
  "--log-file? <logFile:path>": output("Where to keep the build log"),
  "--quiet,-q": output("Print only errors"),
  "--verbose,-v*": output("Print more"),
});
