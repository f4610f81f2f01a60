/** What the command's exit code means. */
export const EXIT = { ok: 0, failed: 1, usage: 2 } as const

/** A failure whose message names the cause and the fix, and so is printed without a stack. */
export class CommandError extends Error {
  readonly exit_code: number

  constructor(message: string, exit_code: number = EXIT.failed) {
    super(message)
    this.exit_code = exit_code
  }
}
