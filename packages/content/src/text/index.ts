export type { TextPart } from "./entity.ts"
export { exceeds, isBlank, MAX_CAPTION_LENGTH, MAX_TEXT_LENGTH, splitText } from "./split.ts"
export * from "./public.ts"
export { isFormatted } from "./formatted.ts"
