export type { Box, Direction, Drawing, Position } from "./drawing.ts"
export { FONT_SIZE } from "./label.ts"
export { layOut, lightOf } from "./lay-out.ts"
