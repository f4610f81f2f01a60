import * as Predicate from "effect/Predicate"
import { type Kind, keptIf } from "./question.ts"
import { showNumber } from "./read-number.ts"
import { tidy } from "./typing.ts"

const having =
  (field: string): Kind["revive"] =>
  (stored) =>
    keptIf(Predicate.hasProperty(stored, field), stored)

/** A contact, or a typed phone number. Only a contact that carries the sender's id is known to be their own. */
export const contactKind = ({ own }: { readonly own: boolean }): Kind => ({
  request: "contact",
  read: ({ contact, text = "" }, { ctx }) => {
    if (own && (contact?.user_id === undefined || contact.user_id !== ctx.sender?.id)) {
      return { reason: ctx.phrase("form.own_contact", "Please share your own contact.") }
    }
    if (contact !== undefined) return { stored: contact }
    const phone_number = tidy(text).replace(/[ ().-]/g, "")
    if (/^\+?\d{7,15}$/.test(phone_number)) return { stored: { phone_number, first_name: ctx.sender?.name ?? "" } }
    return { reason: ctx.phrase("form.contact", "Please share a contact, or type a phone number.") }
  },
  revive: having("phone_number")
})

/** A location, or coordinates as a map gives them to be copied. */
export const locationKind = (): Kind => ({
  request: "location",
  read: ({ location, text = "" }, { ctx }) => {
    if (location !== undefined) return { stored: location }
    const typed = /^(-?\d{1,2}\.\d+)(?: ?[,;] ?| )(-?\d{1,3}\.\d+)$/.exec(tidy(text))
    const [latitude, longitude] = [Number(typed?.[1]), Number(typed?.[2])]
    if (Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180) return { stored: { latitude, longitude } }
    return { reason: ctx.phrase("form.location", "Please share a location.") }
  },
  revive: having("latitude")
})

/** The largest size of a photo. */
export const photoKind = (): Kind => ({
  read: ({ photo }, { ctx }) => {
    const largest = photo?.toSorted((a, b) => a.width * a.height - b.width * b.height).at(-1)
    return largest ? { stored: largest } : { reason: ctx.phrase("form.photo", "Please send a photo, not as a file.") }
  },
  revive: having("width")
})

/** Checks whether a file is of a type such as `".pdf"`, `"application/pdf"` or `"image/*"`. */
const isOfType = (type: string, name: string, mime_type: string): boolean => {
  if (type.startsWith(".")) return name.endsWith(type)
  return type.endsWith("/*") ? mime_type.startsWith(type.slice(0, -1)) : mime_type === type
}

/** A file. */
export const documentKind = (limits: {
  readonly types: ReadonlyArray<string> | undefined
  readonly max_size: number
}): Kind => ({
  read: ({ document }, { ctx }) => {
    if (document === undefined) return { reason: ctx.phrase("form.document", "Please send a file.") }
    const { types, max_size } = limits
    const { file_name = "", mime_type = "", file_size = 0 } = document
    if (types?.every((type) => !isOfType(type.toLowerCase(), file_name.toLowerCase(), mime_type.toLowerCase()))) {
      return {
        reason: ctx.phrase("form.file_type", "Please send a file of type {types}.", { types: types.join(", ") })
      }
    }
    if (file_size <= max_size) return { stored: document }
    const max = showNumber(Number((max_size / 1e6).toPrecision(3)), ctx.locale)
    return { reason: ctx.phrase("form.file_size", "Please send a file of at most {max} MB.", { max }) }
  },
  revive: having("file_id")
})
