export * from "./keyboards/public.ts"
export * from "./text/index.ts"
