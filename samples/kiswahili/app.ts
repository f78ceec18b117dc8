// A shop whose every word is Swahili, model-translated: its own here, and Njia's in messages.ts.

import { createApp } from "njia";
import { confirmation } from "njia/behaviors";
import { completion } from "njia/completion";
import { docs } from "njia/docs";
import { spinner } from "njia/terminal";
import { messages } from "./messages.js";

export const app = createApp({ name: "duka", version: "1.0.0", description: "Duka dogo la matunda", messages })
  .strict()
  .askForMissing()
  .addRepl()
  .use(completion())
  .use(docs());

app
  .map("nunua <tunda:(embe|nanasi|ndizi)|Tunda la kununua> <idadi:int|Mangapi> --lini? <tarehe:date|Siku ya kuletewa>")
  .withDescription("Nunua matunda")
  .withExample("nunua embe 3", "Maembe matatu")
  .withHandler(({ tunda, idadi }, { terminal }) => spinner(terminal, "Inaagiza", async () => ({ tunda, idadi })))
  .withView(({ tunda, idadi }) => `Umeagiza: ${tunda} × ${idadi}`);

app
  .map("ghairi <agizo:int|Namba ya agizo>")
  .withDescription("Ghairi agizo")
  .addBehavior(confirmation())
  .withHandler(({ agizo }) => `Agizo ${agizo} limeghairiwa`);
