export type { DataReader } from "../match/queries.ts"
