import * as Predicate from "effect/Predicate"
import { Button, type ButtonLooks, type InlineButton } from "../button.ts"
import { byteLength, digest } from "../bytes.ts"
import { checkDataSize, MAX_DATA_BYTES, nameOf } from "../check-button.ts"
import { MAX_STORED_DATA, storedData, type StoredDataOptions, ttlOf } from "../stored-data.ts"
import { mustBe, shown } from "../wording.ts"
import { BAD, END } from "./codec.ts"
import { readPlainShape } from "./plain-shape.ts"
import { readSchema } from "./schema-shape.ts"
import type { DataInput, DataOf, DataShape, ReadShape, SchemaLike } from "./shape.ts"

/** One kind of typed callback data. Give it to the `data` helper to match its taps. */
export interface CallbackData<out Data, in Input = Data> {
  /** What its packed data starts with, before a colon. */
  readonly name: string
  /** A button that carries `data`. Throws if that does not fit the shape, or takes over 64 bytes. */
  readonly button: (text: string, data: Input, looks?: ButtonLooks) => InlineButton
  /** The `callback_data` of such a button. */
  readonly pack: (data: Input) => string
  /** Whether `data` packs into 64 bytes. Ask before putting a user's text on a button. */
  readonly fits: (data: Input) => boolean
  /** Gives undefined for data of another kind or shape, or that fails the shape's checks. It never throws. */
  readonly unpack: (packed: string) => Data | undefined
}

/** Whether data that is too long for a button goes in the bot's store. */
export interface CallbackDataOptions extends StoredDataOptions {
  readonly stored?: boolean | undefined
}

const MARK_DIGITS = "0123456789abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ-_"

/** Two bytes that stand for a shape, so that a button from before the shape changed is not misread. */
const markOf = (signature: string): string => {
  const hash = digest(signature)
  return MARK_DIGITS[hash >>> 26]! + MARK_DIGITS[((hash >>> 20) ^ hash) & 63]!
}

const readShape = (subject: string, shape: unknown): ReadShape => {
  if (Predicate.hasProperty(shape, "makeOption") && Predicate.isFunction(shape.makeOption)) {
    return readSchema(subject, shape as SchemaLike)
  }
  if (Predicate.isObject(shape)) return readPlainShape(subject, shape)
  throw mustBe(`${subject}: the shape`, 'an object such as { id: "integer" }, or a Schema', shape)
}

/**
 * Declares typed callback data. Any user can forge data that fits the shape, so check their rights in the handler.
 *
 * ```ts
 * const Pick = callbackData("pick", { id: "integer", size: ["s", "m"] })
 * inlineKeyboard([Pick.button("Small", { id: 7, size: "s" })])
 * createBot().onCallbackQuery(({ data }) => [data(Pick, ({ data, ctx }) => ctx.toast(`Size ${data.size}`))])
 * ```
 */
export const callbackData = <const Shape extends DataShape>(
  name: string,
  shape: Shape,
  options: CallbackDataOptions = {}
): CallbackData<DataOf<Shape>, DataInput<Shape>> => {
  if (typeof name !== "string" || !/^[\w.-]{1,32}$/.test(name)) {
    throw mustBe("The name given to callbackData()", "1 to 32 of A-Z, a-z, 0-9, _, . and -", name)
  }
  const subject = `callbackData(${shown(name)})`
  const { codec, make, admit } = readShape(subject, shape)
  if (codec.write(undefined) !== undefined) {
    throw new TypeError(`${subject}: the Schema takes undefined, which means no match. Put it in a Schema.Struct.`)
  }
  const prefix = name + END + markOf(codec.signature)

  const limit = options.stored ? MAX_STORED_DATA : MAX_DATA_BYTES
  const carried = (data: string): string =>
    options.stored && byteLength(data) > MAX_DATA_BYTES ? storedData(data, options) : data
  ttlOf(options)

  const write = (value: unknown): string | undefined => {
    const body = codec.write(value)
    // The end of the data ends the last value too.
    return body === undefined ? undefined : prefix + (body.endsWith(END) ? body.slice(0, -1) : body)
  }
  const packed = (input: unknown, user: string): string => {
    const data = write(make(input, user))
    if (data === undefined) throw mustBe(`${user}: its data`, "of the declared shape", input)
    return data
  }
  return {
    name,
    button: (text, data, looks) => Button.callback(text, carried(packed(data, nameOf({ text }))), looks),
    pack: (input) => {
      const data = carried(packed(input, subject))
      checkDataSize(subject, data)
      return data
    },
    fits: (data) => byteLength(packed(data, subject)) <= limit,
    unpack: (data) => {
      if (typeof data !== "string" || data.length > limit || !data.startsWith(prefix)) return undefined
      const value = codec.read({ text: data + END, at: prefix.length })
      // Each value has one spelling, and anything else is refused: odd digits, a cut-off end, bytes left over.
      return value !== BAD && write(value) === data ? (admit(value) as DataOf<Shape> | undefined) : undefined
    }
  }
}
