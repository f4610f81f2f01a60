import type { CallbackAnswer } from "../callback-queries.ts"

/** A bot's answer to a query. */
export type QueryEvent = {
  readonly type: "callback_answered"
  readonly bot_id: number
  readonly id: string
  readonly answer: CallbackAnswer
}
