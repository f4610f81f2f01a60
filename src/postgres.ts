export { postgresStore } from "../packages/stores/src/postgres.ts"
export type { TableOptions } from "../packages/stores/src/table.ts"
