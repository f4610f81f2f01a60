// Reads the rows of a store, as docs/stores.md describes them.
import type { StoreEntry } from "@telefect/bot"
import type { Diagram, StateChange } from "../protocol.ts"
import type { BotReport } from "../report.ts"

interface Row {
  readonly data?: unknown
  readonly expires_at?: number
  readonly event?: { readonly name: string; readonly data: unknown }
  readonly outbox?: ReadonlyArray<{ readonly method: string; readonly params: unknown }>
}

const FIELDS: Readonly<Record<string, string>> = {
  c: "chat",
  u: "user",
  t: "topic",
  d: "topic",
  b: "business",
  k: "key"
}

const unescaped = (part: string): string =>
  part.replace(/%([\da-f]{4})/g, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16)))

const rowOf = (text: string | undefined): Row | undefined => {
  try {
    return text === undefined ? undefined : ((JSON.parse(text) as Row | null) ?? undefined)
  } catch {
    return { data: text }
  }
}

const sessionChange = ([key, text]: StoreEntry, old: string | undefined, now: number): StateChange => {
  const [, name = "", ...address] = key.split(":")
  const before = rowOf(old)
  return {
    kind: "session",
    name,
    address: address.map((piece) => `${FIELDS[piece[0]!]} ${unescaped(piece.slice(1))}`).join(", "),
    before: (before?.expires_at ?? Infinity) > now ? before?.data : undefined,
    after: rowOf(text)?.data
  }
}

const timerChange = ([key, text]: StoreEntry, old: string | undefined, name: string | undefined): StateChange => {
  const { event, outbox: [call] = [] } = rowOf(text ?? old) ?? {}
  const due = new Date(Number.parseInt(key.slice(2))).toJSON() as string | null
  const content = event?.data ?? call?.params ?? {}
  return {
    kind: "timer",
    name: event?.name ?? call?.method ?? name ?? "timer",
    address: `due ${due?.replace("T", " ").replace(/\.\d+Z$/, " UTC") ?? "never"}`,
    before: text === undefined ? content : undefined,
    after: text === undefined ? undefined : content
  }
}

/** What a turn's writes change. `known` has what the rows held, as far as that is known. */
export const changesOf = (
  writes: ReadonlyArray<StoreEntry>,
  known: (key: string) => string | undefined,
  now: number
): Array<StateChange> =>
  writes.flatMap((entry, index) => {
    const [key] = entry
    if (key.startsWith("s:")) {
      const change = sessionChange(entry, known(key), now)
      return change.before === undefined && change.after === undefined ? [] : change
    }
    if (!key.startsWith("t:")) return []
    // A timer is removed along with the row of its key, which names its event.
    const next = writes[index + 1]?.[0]
    return timerChange(entry, known(key), next?.startsWith("k:") ? next.split(":")[1] : undefined)
  })

const FLOWS = /^s:telefect\.(?:chat_)?flows:c(-?\d+)(?::u(-?\d+))?$/

const MENU = /^s:telefect\.menu\.([^:]+):k(-?\d+)_(\d*)_/

const pageAt = ([key, text]: StoreEntry): BotReport | undefined => {
  const [, menu, chat, user] = MENU.exec(key) ?? []
  if (menu === undefined) return undefined
  const data = rowOf(text)?.data as { open?: Array<{ trail?: Array<{ page: string }> }> } | undefined
  const step = data?.open?.at(-1)?.trail?.at(-1)?.page
  const stacks = step === undefined ? [] : [[{ flow: menu, step }]]
  return { type: "steps", chat_id: Number(chat), user_id: user ? Number(user) : undefined, menu, stacks }
}

/** Who is at which step or page, if this is a row of flows or of a menu. */
export const stepsAt = ([key, text]: StoreEntry): BotReport | undefined => {
  const [, chat, user] = FLOWS.exec(key) ?? []
  if (chat === undefined) return pageAt([key, text])
  const data = rowOf(text)?.data as { stacks?: Array<{ frames?: Diagram["current"] } | null> } | undefined
  const stacks = (Array.isArray(data?.stacks) ? data.stacks : []).map((stack) =>
    Array.isArray(stack?.frames) ? stack.frames.map((frame) => ({ flow: frame?.flow, step: frame?.step })) : []
  )
  return { type: "steps", chat_id: Number(chat), user_id: user === undefined ? undefined : Number(user), stacks }
}
