export type { StreamOptions, TextSource } from "./source.ts"
