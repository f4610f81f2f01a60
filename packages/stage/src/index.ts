export type * from "./protocol.ts"
export type { BotReport } from "./report.ts"
export { openStage, type Stage } from "./stage.ts"
