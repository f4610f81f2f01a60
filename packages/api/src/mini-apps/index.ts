export { INIT_DATA_KEYS, INIT_DATA_SHAPE } from "./generated/constants.ts"
export type * as MiniApp from "./generated/types.ts"
export type { Shape } from "./shape.ts"
