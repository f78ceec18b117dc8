import { testEndings } from "../support/process-endings.js";
import { NEWEST_LTS } from "./programs.js";

testEndings(NEWEST_LTS);
