import type { InlineKeyboardButton, KeyboardButton } from "@telefect/api"
import { Button, type ButtonLooks } from "@telefect/content"
import { type Callback, readCallback } from "./button-data.ts"
import type { Entry } from "./entry.ts"
import type { Locales } from "./locales.ts"
import { flag, flagOf, group, integer, listOf, oneOf, text } from "./scalars.ts"
import { type Filling, readTemplate, readUrl, type Template } from "./template.ts"
import { readWording, tryOut, type Wording } from "./wording.ts"

/** A button of the kind that its layout made it. */
export type LayoutButton = InlineKeyboardButton & KeyboardButton

interface Action {
  /** The keyboard that it works in. A Mini App's button works in either. */
  readonly home: "inline" | "reply" | "either"
  readonly slots?: ReadonlyArray<string>
  build(label: string, looks: ButtonLooks, filling: Filling): LayoutButton
}

export interface DeclaredButton {
  readonly entry: Entry
  /** The key that says what it does. Undefined if it only sends its text. */
  readonly action: string | undefined
  readonly home: Action["home"]
  readonly label: Wording
  /** What it said on keyboards that users may still have. */
  readonly aliases: ReadonlyArray<string>
  readonly callback: Callback | undefined
  readonly slots: ReadonlyArray<string>
  build(filling: Filling): LayoutButton
}

type ReadAction = (entry: Entry) => Action

const filled =
  (
    home: Action["home"],
    read: (entry: Entry) => Template,
    make: (label: string, value: string, looks: ButtonLooks) => LayoutButton
  ): ReadAction =>
  (entry) => {
    const template = read(entry)
    return { home, slots: template.slots, build: (label, looks, filling) => make(label, template.fill(filling), looks) }
  }

const switchedOn =
  (home: Action["home"], build: Action["build"]): ReadAction =>
  (entry) =>
    flag(entry) ? { home, build } : entry.fail("can only be true. Remove it.")

const request =
  <Keys extends { request_id?: number }>(
    read: (entry: Entry) => Keys,
    make: (label: string, request: Keys & { request_id: number }, looks: ButtonLooks) => LayoutButton
  ): ReadAction =>
  (entry) => {
    const given = read(entry)
    const request_id = given.request_id ?? entry.lacks("request_id")
    return { home: "reply", build: (label, looks) => make(label, { ...given, request_id }, looks) }
  }

const SHARED = { request_id: integer(), request_username: flag, request_photo: flag }
const USERS = { ...SHARED, user_is_bot: flag, user_is_premium: flag, max_quantity: integer(1, 10), request_name: flag }
const CHAT = {
  ...SHARED,
  chat_is_channel: flag,
  chat_is_forum: flag,
  chat_has_username: flag,
  chat_is_created: flag,
  bot_is_member: flag,
  request_title: flag
}

const ACTIONS: Readonly<Record<string, ReadAction>> = {
  url: filled("inline", readUrl, Button.url),
  login: filled("inline", readUrl, Button.login),
  web_app: filled("either", readUrl, Button.webApp),
  copy: filled("inline", readTemplate, Button.copy),
  switch_inline: filled("inline", readTemplate, Button.switchInline),
  switch_inline_here: filled("inline", readTemplate, Button.switchInlineHere),
  pay: switchedOn("inline", (label, looks) => Button.pay(label, looks)),
  game: switchedOn("inline", (label, looks) => Button.game(label, looks)),
  request_contact: switchedOn("reply", (label, looks) => Button.requestContact(label, looks)),
  request_location: switchedOn("reply", (label, looks) => Button.requestLocation(label, looks)),
  request_poll: (entry) => {
    const type = oneOf("any", "quiz", "regular")(entry)
    return {
      home: "reply",
      build: (label, looks) => Button.requestPoll(label, type === "any" ? undefined : type, looks)
    }
  },
  request_users: request(group(USERS), Button.requestUsers),
  request_chat: request(group(CHAT), Button.requestChat)
}

const KEYS = ["text", "callback", "data", "stored", "aliases", "style", "icon_custom_emoji_id", ...Object.keys(ACTIONS)]

const callbackOf = (
  name: string | undefined,
  entry: Entry,
  fields: Readonly<Record<string, Entry | undefined>>
): Callback => {
  const given = fields.callback?.text("true, or the name of a rule") ?? "true"
  if (flagOf(given) === false) fields.callback!.fail(`cannot be "${given}". Use true or another name, or remove it.`)
  const own = flagOf(given) ? name : given
  return readCallback(
    own ?? entry.fail("has no name for a rule to attach to. Give it one, as in callback: order."),
    entry,
    fields.data,
    fields.stored
  )
}

/** Reads a button. One that is written inside a keyboard has no name. */
export const readButton = (name: string | undefined, entry: Entry, locales: Locales): DeclaredButton => {
  const is_slot =
    entry.kind === "map" && [...entry.entries()].every(([key, { kind }]) => kind === "empty" && key !== "text")
  const fields = entry.kind === "map" && !is_slot ? entry.fields(KEYS) : { text: entry }
  const label = readWording(fields.text ?? entry.lacks("text"), locales)
  const actions = [
    ...(fields.callback ? ["callback"] : fields.data ? ["data"] : []),
    ...Object.keys(ACTIONS).filter((key) => key in fields)
  ]
  if (actions.length > 1)
    entry.fail(`has ${actions.join(" and ")}, but a button does one thing. Make a button for each.`)
  if (fields.stored && !fields.data) fields.stored.fail("is for a button with data. Remove it.")
  const [key] = actions
  const callback = fields.callback || fields.data ? callbackOf(name, entry, fields) : undefined
  const action: Action = callback
    ? {
        home: "inline",
        slots: [...callback.fields.values()].flatMap(({ slots }) => slots),
        build: (words, looks, filling) => Button.callback(words, callback.pack(filling), looks)
      }
    : key === undefined
      ? { home: "reply", build: (words, looks) => Button.text(words, looks) }
      : ACTIONS[key]!(fields[key]!)
  if (fields.aliases && action.home === "inline")
    fields.aliases.fail("is for reply buttons, which are known by their text. Remove it.")
  const looks = {
    ...(fields.style && { style: oneOf("danger", "success", "primary")(fields.style) }),
    ...(fields.icon_custom_emoji_id && { icon_custom_emoji_id: fields.icon_custom_emoji_id.text() })
  }
  const build = (filling: Filling): LayoutButton => {
    const words = label.say(filling).text
    if (words.trim() === "") label.entry.fail("is blank, and a button needs a text.")
    return entry.blame(() => action.build(words, looks, filling))
  }
  tryOut(entry, [label], build)
  const aliases = fields.aliases ? listOf(text)(fields.aliases) : []
  return {
    entry,
    action: key,
    home: action.home,
    label,
    aliases,
    callback,
    slots: [...label.slots, ...(action.slots ?? [])],
    build
  }
}
