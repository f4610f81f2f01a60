/** What a bot's base URL leads to. One endpoint may stand in front of another. */
export interface Endpoint {
  /** Gives the base URL. After `close` it may listen again. */
  listen(): Promise<string>
  close(): void | Promise<void>
  /** Resolves with the first thing that goes wrong, and so ends the run. */
  readonly mistake: Promise<unknown>
  /** The variables that a bot needs in order to reach it. */
  readonly env?: Readonly<Record<string, string>> | undefined
}
