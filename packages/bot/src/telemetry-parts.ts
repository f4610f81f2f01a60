// The parts of the engine that the telemetry package is built from. Users do not get these.
export { currentWork, type Work } from "./current-work.ts"
export type { Job } from "./job.ts"
export { Log } from "./log.ts"
export type { Meter, Open, WorkMeter } from "./meter.ts"
export type { Surroundings } from "./source/source.ts"
export { PREFIX, under } from "./store/keys.ts"
export { eachRow } from "./store/pages.ts"
