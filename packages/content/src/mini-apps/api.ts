export { INIT_DATA_KEYS, INIT_DATA_SHAPE, type MiniApp, type Shape } from "@telefect/api"
