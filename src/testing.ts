export type * from "../packages/emulator/src/index.ts"
export * from "../packages/testing/src/index.ts"
