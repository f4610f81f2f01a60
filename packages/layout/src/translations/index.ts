export { FileError } from "../files/index.ts"
export type { MessageValues } from "./render.ts"
export { translations } from "./translations.ts"
export type { LocaleSource, MessageKey, Messages, MissingKey, Translations, TranslationsOptions } from "./types.ts"
