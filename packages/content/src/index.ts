export * from "./keyboards/public.ts"
export * from "./text/index.ts"
export { readStoredData } from "./keyboards/stored-data.ts"
