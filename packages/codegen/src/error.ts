/** A failure that whoever runs the generator can act on. Commands print its message, without a stack. */
export class CodegenError extends Error {
  override readonly name = "CodegenError"
}

/** Runs a step, and puts the name of what it was reading in front of any failure. */
export function reading<A>(subject: string, step: () => A): A {
  try {
    return step()
  } catch (error) {
    throw error instanceof CodegenError ? new CodegenError(`${subject}: ${error.message}`) : error
  }
}

/** The most specific message in an error: `fetch` hides its reason in `cause`. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error)
  return (error.cause === undefined ? "" : reasonOf(error.cause)) || error.message
}
