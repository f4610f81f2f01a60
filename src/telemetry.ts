export * from "../packages/telemetry/src/index.ts"
