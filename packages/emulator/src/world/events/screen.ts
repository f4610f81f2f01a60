/** Something that a bot showed without sending a message. */
export type ScreenEvent = {
  readonly type: "chat_action"
  readonly bot_id: number
  readonly chat_id: number
  readonly action: string
}
