#!/usr/bin/env node
import { app } from "./app.js";

await app.run();
