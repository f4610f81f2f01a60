export type { StreamOptions } from "./options.ts"
export { MESSAGE_BREAK, type TextPiece, type TextSource } from "./source.ts"
