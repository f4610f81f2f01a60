export { exceeds, isBlank, MAX_CAPTION_LENGTH, MAX_TEXT_LENGTH, splitText, type TextPart } from "./split.ts"
export * from "./public.ts"
