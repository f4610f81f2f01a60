import type { Formatted } from "@telefect/content"
import type { Place } from "../files/index.ts"
import { type ParsedMessage, parseMessage } from "./parse.ts"
import { type MessageValues, render } from "./render.ts"

/** An ICU message, ready to be filled. Throws if a value is missing or of the wrong kind. */
export interface CompiledMessage extends ParsedMessage {
  (locale: string, values?: MessageValues): Formatted
}

/** Compiles one ICU message. A mistake in it throws a `FileError` at `place`. */
export const compileMessage = (source: string, place: Place, time_zone: string = "UTC"): CompiledMessage => {
  const { elements, slots } = parseMessage(source, place)
  const format = (locale: string, values: MessageValues = {}) => render(elements, { locale, values, place, time_zone })
  return Object.assign(format, { elements, slots })
}
