export { sqliteStore } from "../packages/stores/src/sqlite/store.ts"
export type { TableOptions } from "../packages/stores/src/table.ts"
