export { type RedisOptions, redisStore } from "../packages/stores/src/redis.ts"
