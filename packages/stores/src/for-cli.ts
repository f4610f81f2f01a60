// What the telefect command opens stores with. Users do not get these from here.
export { mysqlStore } from "./mysql.ts"
export { postgresStore } from "./postgres.ts"
export { redisStore } from "./redis.ts"
export { sqlitePath, sqliteStore } from "./sqlite/store.ts"
export { fileStore } from "./state/files.ts"
