/**
 * The only ways in which an exported type differs from that of an earlier release, by the release that made them.
 * Each reason has the differences that it excuses, as `typeDifferences` names them.
 */
export const TYPE_EXCEPTIONS = {
  "0.2.0": {
    "Only Njia makes these, and they gained members": [
      "Context.sourceOf: written",
      ...["allowDashes", "attached", "deprecated", "flag", "preset"].map((key) => `Option.${key}: written`),
      ...["atLeastOne", "commaSeparated"].map((key) => `Parameter.${key}: written`),
      ...["isDefault", "optionsFirst", "strict"].map((key) => `Route.${key}: written`),
      ...["addColumns", "footer", "headerColor", "title"].map((key) => `Table.${key}: written`),
      ...["Progress.update: written", "Rule.width: written", "Style: written", "TestSummary.suites: written"],
    ],
    "These take more values than they did": [
      ...["Color: read", "ErrorExpectation: read", "KeyAction: read", "ValueKind: read"],
      ...["ProgressOptions.total: read", "ReplOptions.keyBindings: read"],
    ],
  },
  "0.3.0": {
    "Only Njia makes these, and they gained members": [
      ...["folders", "showHelp", "tokens"].map((key) => `Context.${key}: written`),
      "Table.whenEmpty: written",
    ],
    "These take more values than they did": [
      "BehaviorObject.options: read",
      "EndpointSettings.view: read",
      "ValueSource: read",
    ],
    "Later programs call it, so it cannot be optional": ["Spinner.finishWith: written"],
  },
  "0.4.0": {
    "Programs for 0.4 call it, so it cannot be optional": ["Spinner.log: written"],
    "Programs for 0.4 read it with its type": ["InterruptError.key: written"],
    "Programs for 0.4 may write an Option without these, so they cannot be required again": [
      ...["description", "env", "implies", "placeholder", "secret", "section"].map((key) => `Option.${key}: read`),
    ],
  },
  "0.5.0": {
    "These take more values than they did": ["AppOptions.noInput: read"],
  },
};
