import type { Fault } from "./faults.ts"

/** A call to the Bot API. It is logged when it arrives, and filled in when it is answered. */
export interface ApiCall {
  /** In camelCase, however the request spelled it. A name that Telegram does not have stays as it was sent. */
  readonly method: string
  /** Decoded by their documented types. An upload is `{ file_name, file_content }`, under the name of its part. */
  readonly params: Readonly<Record<string, unknown>>
  /** When it arrived, in milliseconds on the emulator's clock. */
  readonly at: number
  /** Undefined if the token was refused. */
  readonly bot_id: number | undefined
  /** Whether the path had `/test/`. Both environments lead to the same world. */
  readonly test_environment: boolean
  /** The answer's HTTP status. Undefined while the call waits, and for good if it never gets an answer. */
  status: number | undefined
  /** What it answered, if it succeeded, even if a fault then kept that from the bot. Parsed when first read. */
  readonly result?: unknown
  /** The description, if it was refused. */
  error?: string
  /** The fault that it ran into, if any. */
  fault?: Fault["kind"]
}

/** The latest calls, oldest first. */
export class CallLog {
  readonly calls: Array<ApiCall> = []
  readonly #capacity: number

  constructor(capacity: number) {
    this.#capacity = capacity
  }

  add(call: ApiCall): void {
    if (this.calls.push(call) > this.#capacity) this.calls.shift()
  }
}
