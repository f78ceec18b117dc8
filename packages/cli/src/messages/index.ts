import type { EDITOR, INPUT, PROGRESS, PROMPTS, QUESTIONS } from "@njia/terminal/internal";
import type { Area } from "@njia/terminal/text";
import type { BEHAVIORS } from "./behaviors.js";
import type { COMPLETION } from "./completion.js";
import type { CONFIG } from "./config.js";
import type { EXEC } from "./exec.js";
import type { FILES } from "./files.js";
import type { HELP } from "./help.js";
import type { INSTALL } from "./install.js";
import type { LISTING } from "./listing.js";
import type { LOG } from "./log.js";
import type { REPL } from "./repl.js";
import type { RUN } from "./run.js";
import type { USAGE } from "./usage.js";
import type { VALUES } from "./values.js";

/** An area with texts that came after 0.2. Those are optional, so that a translation made before them still compiles. */
type Grown<English, Later extends keyof English> = Area<Omit<English, Later>> & Partial<Area<Pick<English, Later>>>;

/** Every text that end users see, by area. Those that a later release adds are optional. */
export interface Messages {
  /** Help, and the reference pages. */
  readonly help: Grown<
    typeof HELP,
    | "bareNumber"
    | "configKey"
    | "range"
    | "atLeast"
    | "atMost"
    | "exactlyOne"
    | "atLeastOne"
    | "above"
    | "below"
    | "deprecatedCommand"
    | "deprecatedCommandFor"
  >;
  /** What any run may need. */
  readonly run: Grown<typeof RUN, "noUserFolder" | "neverSettled" | "noInputDescription">;
  /** Usage errors, and the frame of every error. */
  readonly usage: Grown<
    typeof USAGE,
    | "debugHint"
    | "fromKey"
    | "missingOptionOrKey"
    | "notInherited"
    | "takesNoValue"
    | "missingOneOf"
    | "missingAnyOf"
    | "whichToGive"
    | "useInstead"
    | "quoteSecret"
    | "dashedValue"
  >;
  /** Why a value is refused. */
  readonly values: Grown<typeof VALUES, "wordCount" | "aDuration" | "atLeast" | "atMost" | "between">;
  /** The types `input` and `output`. */
  readonly files: Grown<typeof FILES, "alreadyReplaced" | "draftKept" | "waitingForInput">;
  /** The REPL and its scripts. */
  readonly repl: Area<typeof REPL>;
  /** The ready-made behaviors. */
  readonly behaviors: Area<typeof BEHAVIORS>;
  /** The commands of the completion plugin. */
  readonly completion: Area<typeof COMPLETION>;
  /** What `completion install` and `uninstall` say. */
  readonly install: Grown<typeof INSTALL, "askToMend" | "mended" | "cannotChange" | "lineToAdd">;
  /** The config plugin. */
  readonly config: Grown<
    typeof CONFIG,
    | "noKnownStart"
    | "optionSource"
    | "looksLikeDotenv"
    | "secondDocument"
    | "unknownTag"
    | "unknownSecretTag"
    | "profileDescription"
    | "profileSource"
    | "unknownProfile"
    | "newProfile"
    | "knownProfiles"
    | "noProfiles"
    | "needsKeys"
    | "needsName"
    | "getDescription"
    | "setDescription"
    | "unsetDescription"
    | "projectDescription"
    | "wasSet"
    | "wasUnset"
    | "wasNotThere"
    | "keyNotSet"
    | "noSuchKey"
    | "knownKeys"
    | "refused"
    | "expected"
    | "newValueSource"
    | "wholeProfile"
    | "overruled"
    | "stillSet"
    | "nowInvalid"
    | "secretInProject"
    | "pathFromFile"
    | "notAConfigFile"
    | "notChanged"
    | "inTheWay"
    | "listElsewhere"
    | "throughAlias"
    | "fromAlias"
    | "usedByAlias"
    | "spaceBeforeValue"
    | "colonsKeepDots"
    | "chooseAnother"
    | "onlyInProject"
    | "notEditable"
    | "noNullInToml"
  >;
  /** Running other programs. */
  readonly exec?: Partial<Area<typeof EXEC>>;
  /** The view `listing`. */
  readonly listing?: Partial<Area<typeof LISTING>>;
  /** The logger plugin. */
  readonly log: Area<typeof LOG>;
  /** Questions. */
  readonly prompts: Grown<typeof PROMPTS, "stdinIsData" | "noInput" | "noInputVariable" | "notUtf8">;
  /** Forms, and questions for a number, a path or a longer text. */
  readonly questions?: Partial<Area<typeof QUESTIONS>>;
  /** Spinners, bars and live widgets. */
  readonly progress: Grown<
    typeof PROGRESS,
    | "warning"
    | "skipped"
    | "interrupted"
    | "earlierLines"
    | "seconds"
    | "minutes"
    | "hours"
    | "needFailed"
    | "needSkipped"
    | "stepFailed"
    | "stepsFailed"
    | `count${"Running" | "Done" | "Failed" | "Skipped" | "Waiting" | "NotRun"}`
  >;
  /** The REPL's line editor. */
  readonly editor: Area<typeof EDITOR>;
  /** Reading input. */
  readonly input: Area<typeof INPUT>;
}

/** The texts that an app replaces. The others stay English. */
export type PartialMessages = { readonly [Name in keyof Messages]?: Partial<Messages[Name]> };
