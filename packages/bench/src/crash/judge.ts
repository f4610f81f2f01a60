import type { Text } from "../server/api-server.ts"

/** A reply as the server saw it: "<its message's number> <1 or 2> <the chat's count, or a dash>". */
export interface Send extends Text {
  /** How many kills came before it. */
  readonly kills: number
}

/** All that happened in a run. */
export interface History {
  /** In the order they were sent. Each begins with its number. */
  readonly messages: ReadonlyArray<Text>
  /** In the order they arrived. */
  readonly sends: ReadonlyArray<Send>
  /** The texts of the messages that the bot set aside. */
  readonly dead_letters: ReadonlyArray<string>
}

/** What went wrong in it. */
export interface Findings {
  /** Updates that lack a reply, and are not dead letters. */
  readonly lost: number
  /** Sends of a reply that had arrived before. */
  readonly repeated: number
  /** Replies that first arrived after a later one of their chat. */
  readonly out_of_order: number
  /** Sends whose count is not their message's place among those that its chat had handled. */
  readonly counter_errors: number
  /** The most repeats in one chat between one kill and the next. */
  readonly most_repeats: number
  /** Repeats of anything but the send that can have been in flight: a chat's last one before a kill. */
  readonly stray_repeats: number
  readonly dead_letters: number
}

/** The number that a message, or a reply to it, begins with. */
export const numberOf = (text: string): number => Number.parseInt(text)

interface Lane {
  handled: number
  /** The rank of the latest of its replies that has arrived. */
  furthest: number
  last: { readonly rank: number; readonly kills: number } | undefined
  repeats_since_kill: number
}

/** Counts what went wrong. Throws at a reply that answers nothing in its chat. */
export const judge = ({ messages, sends, dead_letters }: History): Findings => {
  const dead = new Set(dead_letters)
  const lanes = new Map<number, Lane>()
  const expected = new Map(
    messages.map(({ chat_id, text }, index) => {
      const lane = lanes.get(chat_id) ?? { handled: 0, furthest: -1, last: undefined, repeats_since_kill: 0 }
      lanes.set(chat_id, lane)
      return [numberOf(text), { index, chat_id, lane, count: dead.has(text) ? undefined : ++lane.handled }]
    })
  )
  const arrived = new Set<number>()
  const found = { repeated: 0, out_of_order: 0, counter_errors: 0, most_repeats: 0, stray_repeats: 0 }

  for (const { chat_id, text, kills } of sends) {
    const [, number, part, count] = /^(\d+) ([12]) (\d+|-)$/.exec(text) ?? []
    const message = expected.get(Number(number))
    if (message?.chat_id !== chat_id) throw new Error(`The reply "${text}" answers no message of chat ${chat_id}.`)
    const { lane } = message
    const rank = message.index * 2 + Number(part) - 1
    const is_first_since_kill = lane.last?.kills !== kills
    if (is_first_since_kill) lane.repeats_since_kill = 0
    if (count !== "-" && Number(count) !== message.count) found.counter_errors++
    if (arrived.has(rank)) {
      found.repeated++
      found.most_repeats = Math.max(found.most_repeats, ++lane.repeats_since_kill)
      if (!is_first_since_kill || lane.last?.rank !== rank) found.stray_repeats++
    } else if (rank < lane.furthest) found.out_of_order++
    arrived.add(rank)
    lane.furthest = Math.max(lane.furthest, rank)
    lane.last = { rank, kills }
  }

  const lost = messages.filter(
    ({ text }, index) => !dead.has(text) && !(arrived.has(index * 2) && arrived.has(index * 2 + 1))
  )
  return { lost: lost.length, ...found, dead_letters: dead.size }
}

/** What a bot promises: nothing, what Telefect does without a store, or what it does with one. */
export type Guarantee = "none" | "at-least-once" | "durable"

/** The findings that break a guarantee, in words. */
export const breaches = (findings: Findings, guarantee: Guarantee): Array<string> => {
  const in_order = { lost: 0, out_of_order: 0 }
  const durable = { ...in_order, counter_errors: 0, most_repeats: 1, stray_repeats: 0, dead_letters: 0 }
  const limits: Partial<Findings> = { none: {}, "at-least-once": in_order, durable }[guarantee]
  return (Object.entries(limits) as Array<[keyof Findings, number]>)
    .filter(([key, limit]) => findings[key] > limit)
    .map(([key, limit]) => `${key.replaceAll("_", " ")}: ${findings[key]}, where ${limit} is the limit`)
}
