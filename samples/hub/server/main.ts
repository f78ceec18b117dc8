import { startServer, TOKEN } from "./server.js";

const { host } = await startServer(Number(process.env.PORT ?? 4780));
console.log(`Serving ${host}. Log in with the token ${TOKEN}.`);
