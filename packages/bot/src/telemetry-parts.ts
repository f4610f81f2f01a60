// The parts of the engine that the telemetry package is built from. Users do not get these.
export { Log } from "./env/log.ts"
export type { MeteredJob } from "./env/meter.ts"
export { currentWork, type Work, type WorkMeter } from "./model/work.ts"
export type { BotMeter, MeteredStages, Open } from "./run/telemetry.ts"
export { PREFIX, under } from "./store/keys.ts"
