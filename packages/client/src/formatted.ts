import type { Params } from "./method.ts"

/** The fields that go with a text. */
type Siblings = readonly [entities: string, parse_mode: string]

/** Where the texts of an object are: each field is a text, or holds an object or a list of them. */
interface Shape {
  readonly [field: string]: Siblings | Shape | undefined
}

const PLAIN: Siblings = ["entities", "parse_mode"]
const CAPTION: Siblings = ["caption_entities", "parse_mode"]
const PREFIXED_TEXT: Siblings = ["text_entities", "text_parse_mode"]
const MEDIA: Shape = { caption: CAPTION }

const BLOCK: Shape = {
  animation: MEDIA,
  audio: MEDIA,
  photo: MEDIA,
  video: MEDIA,
  voice_note: MEDIA,
  get blocks() {
    return BLOCK
  },
  get items() {
    return BLOCK
  }
}
const RICH_MESSAGE: Shape = { blocks: BLOCK, media: { media: MEDIA } }
const RESULT: Shape = { caption: CAPTION, input_message_content: { message_text: PLAIN, rich_message: RICH_MESSAGE } }

/**
 * Texts are found by their place, since a rich message is full of other objects that have a `text`. A test holds this
 * against every method of the spec.
 */
const CALL: Shape = {
  text: PLAIN,
  caption: CAPTION,
  question: ["question_entities", "question_parse_mode"],
  explanation: ["explanation_entities", "explanation_parse_mode"],
  description: ["description_entities", "description_parse_mode"],
  reply_parameters: { quote: ["quote_entities", "quote_parse_mode"] },
  media: MEDIA,
  explanation_media: MEDIA,
  options: { text: PREFIXED_TEXT, media: MEDIA },
  checklist: { title: ["title_entities", "parse_mode"], tasks: { text: ["text_entities", "parse_mode"] } },
  result: RESULT,
  results: RESULT,
  rich_message: RICH_MESSAGE
}

const isGift = (params: Params): boolean => "gift_id" in params || "month_count" in params

/** A FormattedText or a received message, as a text and its entities. */
const partsOf = (value: Params, field: string): readonly [text: string, entities: unknown] => {
  if (typeof value.text === "string") return [value.text, value.entities]
  if (typeof value.caption === "string") return [value.caption, value.caption_entities]
  if ("message_id" in value) return ["", undefined]
  throw new Error(
    typeof value.then === "function"
      ? `${field} is a Promise. Await it first`
      : `${field} must be a string or formatted text, such as fmt and markdown give`
  )
}

const unpacked = (given: Params, shape: Shape): Params => {
  let copy: Record<string, unknown> | undefined
  // Whichever has fewer fields: a call has only a few, and something nested may be a file's bytes.
  for (const field in shape === CALL ? given : shape) {
    const value = given[field]
    if (typeof value !== "object" || value === null || !Object.hasOwn(shape, field)) continue
    const place = shape[field]
    if (Array.isArray(place)) {
      const [entities_field, parse_mode] =
        shape === CALL && field === "text" && isGift(given) ? PREFIXED_TEXT : (place as Siblings)
      const [text, entities] = partsOf(value as Params, field)
      copy ??= { ...given }
      copy[field] = text
      copy[entities_field] = Array.isArray(entities) && entities.length > 0 ? entities : undefined
      // A parse mode would override the entities, and read the text as markup.
      copy[parse_mode] = undefined
    } else {
      const inner = Array.isArray(value)
        ? eachUnpacked(value, place as Shape)
        : unpacked(value as Params, place as Shape)
      if (inner !== value) (copy ??= { ...given })[field] = inner
    }
  }
  return copy ?? given
}

const eachUnpacked = (items: ReadonlyArray<unknown>, shape: Shape): ReadonlyArray<unknown> => {
  const inner = items.map((item) =>
    typeof item === "object" && item !== null ? unpacked(item as Params, shape) : item
  )
  return inner.some((item, index) => item !== items[index]) ? inner : items
}

/**
 * Takes each formatted text in the parameters apart, into the text and the entities that Telegram wants. Parameters
 * without any come back as they are.
 */
export const withEntities = (params: Params): Params => unpacked(params, CALL)
