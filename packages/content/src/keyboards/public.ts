export { Button, type ButtonLooks, type InlineButton, type ReplyButton } from "./button.ts"
export { type CallbackData, callbackData, type CallbackDataOptions } from "./callback-data/callback-data.ts"
export type { DataInput, DataOf, DataShape } from "./callback-data/shape.ts"
export { InlineResult, type InlineResultOptions } from "./inline-result.ts"
export {
  forceReply,
  type ForceReplyOptions,
  inlineKeyboard,
  removeKeyboard,
  replyKeyboard,
  type ReplyKeyboardOptions
} from "./keyboard.ts"
export type { KeyboardItems, KeyboardLayout } from "./layout.ts"
export { storedData, type StoredDataOptions } from "./stored-data.ts"
