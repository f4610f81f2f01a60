export type { CallbackQuery, InlineQuery, InputFile, Message, Update, UpdateKind } from "../packages/api/src/index.ts"
export * from "../packages/bot/src/index.ts"
export * from "./client.ts"
