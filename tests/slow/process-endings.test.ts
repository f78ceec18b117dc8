import { testEndings } from "../support/process-endings.js";
import { RUNTIME } from "../support/processes.js";

testEndings(RUNTIME);
