export type { OtlpOptions, TelemetryOptions } from "../packages/telemetry/src/options.ts"
export { telemetry } from "../packages/telemetry/src/telemetry.ts"
