/** The settings of an option that its spelling cannot hold. */
export interface OptionSettings {
  readonly description?: string;
  /** A variable to fall back on, ahead of the default. It satisfies a required option. */
  readonly env?: string;
  /** Leaves the option out of help and completion. @default false */
  readonly hidden?: boolean;
  /** Leaves the option out of the route's `inputSchema`, so that MCP clients cannot set it. @default false */
  readonly cliOnly?: boolean;
  /** Options that cannot be given with this one, such as `["--quiet"]`. */
  readonly conflicts?: readonly string[];
  /** Options that must be given with this one. */
  readonly requires?: readonly string[];
}

export interface OptionDefinition extends OptionSettings {
  /** The option, spelled as in a pattern. */
  readonly spec: string;
}
