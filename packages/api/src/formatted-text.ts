import type { MessageEntity } from "./generated/types.ts"

/**
 * Text with its formatting, as `fmt` and `markdown` give it, and as a received text message has it. It goes wherever
 * Telegram takes a text with entities.
 */
export interface FormattedText {
  readonly text: string
  readonly entities?: ReadonlyArray<MessageEntity> | undefined
}
