export * from "../packages/layout/src/index.ts"
