export type { OtlpOptions, TelemetryOptions } from "./options.ts"
export { telemetry } from "./telemetry.ts"
