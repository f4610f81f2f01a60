/** Text that comes piece by piece. */
export type TextSource = Iterable<string> | AsyncIterable<string>

/** How a stream is shown. */
export interface StreamOptions {
  readonly format?: "plain" | "markdown" | undefined
}
