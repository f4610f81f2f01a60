import type { StoreCommit, StoreRange } from "@telefect/bot"

/** One network connection to a server. It is asked one thing at a time, and nothing more after a failure. */
export interface Session {
  /** The values of those keys that have one. */
  read(keys: ReadonlyArray<string>): Promise<ReadonlyMap<string, string>>
  scan(range: StoreRange): Promise<ReadonlyArray<readonly [key: string, value: string]>>
  commit(commit: StoreCommit): Promise<boolean>
  /** Takes the claim for as long as this connection lasts, or confirms that it has it. */
  claim(): Promise<boolean>
  /** Gives up the claim, if it has it, and says goodbye. */
  leave(): Promise<void>
}

/** What a new session is for. */
export interface Dialling {
  readonly bot_id: number
  /** Shared with the sessions that this one replaces. The server may not have noticed that they are gone. */
  readonly identity: string
  /** The milliseconds of silence after which the server is to take a client for vanished. */
  readonly silence: number
  /** Aborts when the socket is to be destroyed, whatever state it is in. */
  readonly signal: AbortSignal
  /** To be called if the connection ends by itself. */
  readonly onLost: (error: unknown) => void
  /** Fail, where a missing table would be created. */
  readonly must_exist?: boolean
}

/** A kind of server, at one address. */
export interface Server {
  readonly name: string
  readonly dial: (dialling: Dialling) => Promise<Session>
}
