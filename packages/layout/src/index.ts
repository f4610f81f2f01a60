export * from "./layout/index.ts"
export * from "./translations/index.ts"
