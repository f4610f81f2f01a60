export { mysqlStore } from "../packages/stores/src/mysql.ts"
export type { TableOptions } from "../packages/stores/src/table.ts"
