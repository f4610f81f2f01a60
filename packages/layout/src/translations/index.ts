export { FileError } from "../files/index.ts"
export type { MessageValues } from "./render.ts"
export type { LocaleSource, MessageKey, Messages, MissingKey, Translations, TranslationsOptions } from "./types.ts"
