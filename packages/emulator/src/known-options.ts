// A misspelt option would do nothing, and the test that relies on it would pass for the wrong reason.
import type { BusinessOptions } from "./actors/business.ts"
import type { ChannelOptions } from "./actors/channel.ts"
import type { DirectMessagesOptions } from "./actors/direct-messages.ts"
import type { GroupOptions } from "./actors/group.ts"
import type { UserOptions } from "./actors/user.ts"
import { descriptorOf } from "./server/documented.ts"
import { type Fault, methodKey } from "./server/faults.ts"
import type { BotOptions, WiredOptions } from "./world/options.ts"

type Keys<Options> = Readonly<Record<keyof Options, true>>

const refuseOthers = (subject: string, options: unknown, known: object): void => {
  if (typeof options !== "object" || options === null) throw new TypeError(`${subject} takes an object of options.`)
  const stray = Object.keys(options).find((key) => !Object.hasOwn(known, key))
  if (stray === undefined) return
  throw new TypeError(`${subject} has no option ${JSON.stringify(stray)}. It has ${Object.keys(known).join(", ")}.`)
}

const only =
  <Options>(subject: string, known: Keys<Options>) =>
  (options: Options): Options => {
    refuseOthers(subject, options, known)
    return options
  }

const BOT: Keys<BotOptions> = {
  token: true,
  username: true,
  first_name: true,
  first_update_id: true,
  privacy_mode: true,
  inline_mode: true
}

const CHAT = {
  title: true,
  id: true,
  members: true,
  admins: true,
  bots: true,
  username: true,
  description: true
} as const

const FAULTS: { readonly [F in Fault as F["kind"]]: Keys<Omit<F, keyof Fault>> } = {
  flood: { retry_after: true },
  error: { error_code: true, description: true, parameters: true },
  html: { status: true },
  latency: { duration: true },
  stall: {},
  refuse: {},
  drop: { when: true },
  cut: {}
}

type Checks<All> = { readonly [Name in keyof All]: (options: All[Name]) => All[Name] }

/** Each gives its options back, or throws if one of them is unknown. */
export const known: Checks<{
  emulator: WiredOptions
  bot: BotOptions
  user: UserOptions
  group: GroupOptions
  channel: ChannelOptions
  business: BusinessOptions
  directMessages: DirectMessagesOptions
}> = {
  emulator: only<WiredOptions>("The emulator", {
    ...BOT,
    max_calls: true,
    max_messages: true,
    seed: true,
    flood_limits: true,
    local_mode: true,
    deliver_webhook: true
  }),
  bot: only<BotOptions>("addBot()", BOT),
  user: only<UserOptions>("user()", {
    id: true,
    first_name: true,
    last_name: true,
    username: true,
    language_code: true,
    is_premium: true,
    started: true
  }),
  group: only<GroupOptions>("group()", { ...CHAT, type: true, forum: true, permissions: true, join_by_request: true }),
  channel: only<ChannelOptions>("channel()", { ...CHAT, discussion: true, sign_messages: true }),
  business: only<BusinessOptions>("business()", { owner: true, rights: true, bot: true }),
  directMessages: only<DirectMessagesOptions>("directMessages()", { title: true, bot: true })
}

/** Throws if a fault could never befall a request. `isStubbed` tells of the methods that are newer than the spec. */
export const checkFault = (fault: Fault, isStubbed: (key: string) => boolean): void => {
  if (!Object.hasOwn(FAULTS, fault?.kind)) {
    throw new TypeError(`A fault's kind must be one of ${Object.keys(FAULTS).join(", ")}.`)
  }
  const common: Keys<Fault> = { kind: true, method: true, chat_id: true, times: true }
  refuseOthers(`A fault of the kind ${fault.kind}`, fault, { ...common, ...FAULTS[fault.kind] })
  const key = fault.method === undefined ? undefined : methodKey(fault.method)
  if (key === undefined || key === "download" || descriptorOf(key) !== undefined || isStubbed(key)) return
  throw new TypeError(
    `The Bot API has no method ${JSON.stringify(fault.method)} for a fault to befall. If it is a new one, stub it first.`
  )
}
