export * from "./keyboards/public.ts"
export * from "./text/index.ts"
export { convertMarkdown } from "./text/markdown/convert.ts"
export { readStoredData } from "./keyboards/stored-data.ts"
