import type { Document, Message } from "@telefect/api"
import { Check } from "@telefect/client"
import * as Predicate from "effect/Predicate"
import { type Eventually, Found, type Reply, type ServicesOf } from "../model/rule.ts"
import { expandBraces, fitsGlob } from "./glob.ts"
import {
  exactly,
  type Handle,
  type Has,
  type Helper,
  helper,
  type HelperRule,
  type Matcher,
  matcher,
  oneOrMore,
  written
} from "./matcher.ts"
import { stateless } from "./pattern.ts"

/** The helpers that only ask for one field, by their names. */
const FIELDS = {
  photo: "photo",
  livePhoto: "live_photo",
  video: "video",
  animation: "animation",
  audio: "audio",
  voice: "voice",
  videoNote: "video_note",
  sticker: "sticker",
  story: "story",
  paidMedia: "paid_media",
  contact: "contact",
  location: "location",
  venue: "venue",
  game: "game",
  dice: "dice",
  poll: "poll",
  checklist: "checklist",
  invoice: "invoice",
  payment: "successful_payment",
  refund: "refunded_payment",
  webAppData: "web_app_data",
  usersShared: "users_shared",
  chatShared: "chat_shared",
  joined: "new_chat_members",
  left: "left_chat_member",
  titleChanged: "new_chat_title",
  photoChanged: "new_chat_photo",
  photoDeleted: "delete_chat_photo",
  pinned: "pinned_message",
  topicCreated: "forum_topic_created",
  topicEdited: "forum_topic_edited",
  topicClosed: "forum_topic_closed",
  topicReopened: "forum_topic_reopened",
  migratedTo: "migrate_to_chat_id",
  migratedFrom: "migrate_from_chat_id"
} as const

/** For old clients, Telegram also shows a GIF as a document, and a venue as a location. */
const STAND_IN_FOR: Readonly<Record<string, keyof Message>> = { document: "animation", location: "venue" }

/** A file's name as a glob (`"*.{csv,tsv}"`) or a RegExp, or its MIME type (`{ mime_type: "image/*" }`). */
export type DocumentPattern = string | RegExp | { readonly mime_type: string }

/** An album's items, in order. */
export type WithAlbum = {
  readonly album: ReadonlyArray<Message>
}

type FieldHelpers = { readonly [Name in keyof typeof FIELDS]: Helper<Message, Has<Message, (typeof FIELDS)[Name]>> }

/** The helpers that ask what a message holds. */
export interface ContentHelpers extends FieldHelpers {
  /** Matches a file, but not a GIF. The sender chooses both its name and its MIME type. */
  readonly document: Helper<
    Message,
    Has<Message, "document">,
    unknown,
    [] | [pattern: DocumentPattern | ReadonlyArray<DocumentPattern>]
  >
  /** Matches an album as one turn, ahead of the other rules. `update` is the item with the caption, or else the first. */
  readonly album: Helper<Message, Has<Message, "media_group_id">, WithAlbum>
}

/** The helper for any field of any payload. */
export interface HasHelper<Payload> {
  /** Matches a payload that has this field. */
  readonly has: {
    <Key extends keyof Payload, Result extends Eventually<Reply, unknown>>(
      field: Key,
      handle: Handle<Payload, Has<Payload, Key>, unknown, Result>
    ): HelperRule<Payload, ServicesOf<Result>>
    <Key extends keyof Payload>(field: Key): Matcher<Payload, Has<Payload, Key>>
  }
}

type Fields = Readonly<Record<string, unknown>>

const holds = (message: Message, field: keyof Message): boolean =>
  message[field] != null && !(field in STAND_IN_FOR && message[STAND_IN_FOR[field]!] != null)

const documentTest = (pattern: unknown, key: string): ((document: Document) => boolean) => {
  if (pattern instanceof RegExp) {
    const find = stateless(pattern)
    return ({ file_name }) => file_name !== undefined && find(file_name) !== null
  }
  const [field, glob] = Predicate.hasProperty(pattern, "mime_type")
    ? (["mime_type", pattern.mime_type] as const)
    : (["file_name", pattern] as const)
  if (typeof glob !== "string") throw Check.refuse(key, 'a glob such as "*.pdf", a RegExp or { mime_type }', glob)
  if (field === "file_name" && glob.includes("/")) {
    throw Check.refuse(key, "a file's name, which has no slash. For a MIME type, write { mime_type }", glob)
  }
  const globs = expandBraces(glob)
  return ({ [field]: value }) => typeof value === "string" && globs.some((each) => fitsGlob(each, value))
}

const document = (pattern: unknown) => {
  const name = `document(${written(pattern)})`
  if (pattern === undefined)
    return matcher<Message>(exactly(name, ["document"]), ({ update }) => holds(update, "document"))
  const tests = oneOrMore(documentTest)(pattern, "The pattern of document()")
  return matcher<Message>(
    { name, cases: [["document"]] },
    ({ update }) => holds(update, "document") && tests.some((test) => test(update.document!))
  )
}

const album = () =>
  matcher<Message>(
    { name: "album()", album: true },
    ({ ctx }) => ctx.album !== undefined && new Found({ album: ctx.album })
  )

const having = (name: string, field: keyof Message) =>
  helper(name, 0, () => matcher<Message>(exactly(`${name}()`, [name]), ({ update }) => holds(update, field)))

export const contentHelpers = (): Record<string, unknown> => ({
  ...Object.fromEntries(Object.entries(FIELDS).map(([name, field]) => [name, having(name, field)])),
  document: helper("document", 1, document),
  album: helper("album", 0, album)
})

export const has: unknown = /* @__PURE__ */ helper("has", 1, (given) => {
  const field = Check.when<string>("the name of a field", Predicate.isString)(given, "The argument of has()")
  return matcher<Fields>(exactly(`has(${written(field)})`, [`has=${field}`]), ({ update }) => update[field] != null)
})
