/** What the client needs to know of a method. It follows from the name, so methods newer than our spec work too. */
export interface Method {
  /** As the caller wrote it. */
  readonly name: string
  /** As Telegram's docs write it. */
  readonly wire_name: string
  /** A 429 holds a chat's calls of one kind: a name from `KINDS`, or else the method's own. */
  readonly kind: string
  /** Whether making it twice comes to the same as making it once. */
  readonly is_repeatable: boolean
}

/** The first that fits counts. */
const KINDS = [
  ["poll", /^getUpdates$/i],
  ["read", /^get/i],
  // A chat action or a draft, which is worthless once it is late.
  ["preview", /^send(ChatAction|\w*Draft)$/i],
  ["answer", /^answer/i],
  ["send", /^(send|forward|copy)/i],
  ["edit", /^(edit\w*Message|stopMessage|stopPoll)/i],
  ["moderate", /^(delete\w*Message|ban|unban|restrict|(approve|decline)ChatJoin)/i]
] as const

const REPEATABLE =
  /^(get|edit|delete|ban|unban|restrict|promote|pin|unpin|setMessageReaction|setMy|answer(Callback|Inline|Shipping|PreCheckout))/i

const MAX_REMEMBERED = 1000
const methods = new Map<string, Method>()

/** Describes a method, or gives `undefined` for a name that would not stay one segment of the URL. */
export const methodOf = (name: string): Method | undefined => {
  const known = methods.get(name)
  if (known !== undefined) return known
  if (typeof name !== "string" || !/^[a-z]\w{0,99}$/i.test(name)) return undefined
  const wire_name = name.replace(/_([a-z\d])/g, (_, letter: string) => letter.toUpperCase())
  const method = {
    name,
    wire_name,
    kind: KINDS.find(([, pattern]) => pattern.test(wire_name))?.[0] ?? wire_name,
    is_repeatable: REPEATABLE.test(wire_name)
  }
  if (methods.size < MAX_REMEMBERED) methods.set(name, method)
  return method
}

/** The parameters of a call, before encoding. */
export type Params = Readonly<Record<string, unknown>>
