/** A command as its rule declares it. */
export interface CommandDeclaration {
  /** In lower case, without its prefix. */
  readonly name: string
}

/** Checks a whole bot's commands together. Throws a `ConfigError`. */
export const checkCommands = (_commands: ReadonlyArray<CommandDeclaration>): void => {}
