export type * from "./protocol.ts"
export type { Recording } from "./recording.ts"
export type { BotReport } from "./report.ts"
export { openStage, type Stage, type StageHost, type StageOptions } from "./stage.ts"
