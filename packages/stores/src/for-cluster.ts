// What the cluster package shares with the PostgreSQL store. Users do not get these.
export { advisoryKey, postgresServer, postgresStore } from "./postgres.ts"
export { driver } from "./server/driver.ts"
export { Line } from "./server/line.ts"
export type { Server, Session } from "./server/session.ts"
export { serverStore } from "./server/store.ts"
export { type TableOptions, tableOf } from "./table.ts"
