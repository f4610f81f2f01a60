export type { BotUnderTest } from "./bot-run.ts"
export { checkStore, type CheckStoreOptions, type StoreCheck } from "./check-store.ts"
export { memoryStore } from "./memory-store.ts"
export type { LoadProgram } from "./program.ts"
export type { Scene } from "./scene.ts"
export { startTelegram, type StartTelegramOptions, type TestServer } from "./start-telegram.ts"
export {
  type LogLine,
  type RestartOptions,
  testBot,
  type TestChat,
  type TestSettings,
  testTelegram,
  type TestTelegramOptions
} from "./test-bot.ts"
export type { NextOptions, TestUser } from "./user.ts"
export type { TurnRecord } from "./watch.ts"
