import type { ApiCall } from "@telefect/client"

/** One call of an outbox. */
export interface OutboxCall extends ApiCall {
  /** Made in its place, if it is an edit that Telegram cannot make. */
  readonly otherwise?: ReadonlyArray<OutboxCall>
  /** The milliseconds after which what it sends is deleted. */
  readonly delete_after?: number
  /** It is made again if it may or may not have arrived. */
  readonly at_least_once?: true
  /** It is no error if its message is gone. */
  readonly is_optional?: true
}
