// What the telefect command opens stores with. Users do not get these from here.
export { mysqlServer, mysqlStore } from "./mysql.ts"
export { postgresServer, postgresStore } from "./postgres.ts"
export { redisStore } from "./redis.ts"
export { sqlitePath, sqliteStore } from "./sqlite/store.ts"
export { fileStore } from "./state/files.ts"
export { serverStore } from "./server/store.ts"
export { sqlite } from "./sqlite/database.ts"
export { tableOf } from "./table.ts"
