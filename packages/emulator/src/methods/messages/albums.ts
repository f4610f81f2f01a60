import * as Predicate from "effect/Predicate"
import { readMedia } from "../../sending/media.ts"
import { prepareSend } from "../../sending/send.ts"
import { Params } from "../../wire/params.ts"
import { badRequest, notModelled, Refusal } from "../../wire/refusal.ts"
import type { Content } from "../../world/chat.ts"
import type { MediaKind } from "../../world/files.ts"
import type { Call, MethodFamily } from "../method.ts"

interface Item {
  readonly kind: MediaKind
  readonly params: Params
}

const KINDS = ["photo", "video", "audio", "document"] as const

/** An item has the fields of the matching single send, so it is read in the same way. */
const readItem = (call: Call, sent: unknown): Item => {
  const refuse = (detail: string) => badRequest(`can't parse InputMedia: ${detail}`)
  if (!Predicate.isObject(sent)) throw refuse("expected an Object")
  if (typeof sent.type !== "string") throw refuse(`Can't find field "type"`)
  if (sent.type === "live_photo") throw notModelled("a live photo", call.method)
  const kind = KINDS.find((known) => known === sent.type)
  if (kind === undefined) throw refuse(`type "${sent.type}" is unsupported`)
  if (typeof sent.media !== "string" || sent.media === "") throw refuse("media not found")
  const fields = Object.entries(sent).map(([name, value]): [string, string] => {
    if (value === null) throw refuse(`Field "${name}" must not be null`)
    return [name, typeof value === "string" ? value : JSON.stringify(value)]
  })
  // Inside JSON only attach:// names a file, so a part that is merely called "thumbnail" is not this item's.
  const attached = [...call.params.uploads].filter(([name]) => Object.values(sent).includes(`attach://${name}`))
  return { kind, params: new Params(new Map(fields), new Map(attached)) }
}

const readItems = (call: Call): Array<Item> => {
  if (!call.params.has("media")) throw badRequest('parameter "media" is required')
  const sent = call.params.json("media")
  if (sent === undefined) throw badRequest("can't parse media JSON object")
  if (!Array.isArray(sent)) throw badRequest("expected an Array of InputMedia")
  if (sent.length === 0) throw badRequest("there are no messages to send")
  if (sent.length > 10) throw badRequest("too many messages to send as an album")

  const items = sent.map((item) => readItem(call, item))
  const kinds = new Set(items.map(({ kind }) => kind))
  for (const loner of ["document", "audio"] as const) {
    if (kinds.has(loner) && kinds.size > 1) throw badRequest(`${loner} can't be mixed with other media types`)
  }
  if (new Set(items.map(({ params }) => params.boolean("show_caption_above_media"))).size > 1) {
    throw badRequest("parameter show_caption_above_media must be the same for all messages")
  }
  return items
}

const contentOf = (call: Call, { kind, params }: Item, position: number): Content => {
  try {
    return readMedia({ ...call, params }, kind, "media")
  } catch (error) {
    if (!(error instanceof Refusal) || error.error_code !== 400) throw error
    const reason = error.message.replace("Bad Request: ", "")
    throw badRequest(`failed to send message #${position} with the error message "${reason}"`)
  }
}

export const albumMethods: MethodFamily = {
  send_media_group: (call) => {
    const items = readItems(call)
    const post = prepareSend(call)
    const contents = items.map((item, index) => contentOf(call, item, index + 1))
    const album = items.length > 1 && { media_group_id: String(13_000_000_000 + call.world.next("album")) }
    return contents.map((content) => post({ ...album, ...content }))
  }
}
