import { setTimeout as sleep } from "node:timers/promises"
import { BotProcess, type Launch } from "../bot-process.ts"
import { ApiServer, type Text } from "../server/api-server.ts"
import { type History, numberOf, type Send } from "./judge.ts"
import type { Plan } from "./plan.ts"

/** A wave arrives in bursts, so that faults also hit updates on their way in. */
const BURSTS = 10
const BURST_PAUSE = 10
/** For a bot that keeps no order, and may still owe replies when it has answered the closing messages. */
const GRACE = 200

/** What a run needs to know of a bot's store. */
export interface StoreUnderTest {
  readonly has_store: boolean
  /** Cuts the connection to it, and resolves when it is within reach again. A plan with cuts needs this. */
  readonly cut?: (outage_ms: number) => Promise<void>
}

/** Lets messages arrive. The function that it gives makes the rest arrive at once. */
const trickle = (server: ApiServer, messages: ReadonlyArray<Text>): (() => void) => {
  const left = [...messages]
  const burst = (): void => server.push(left.splice(0, Math.ceil(messages.length / BURSTS)))
  const timer = setInterval(burst, BURST_PAUSE).unref()
  burst()
  return () => {
    clearInterval(timer)
    server.push(left)
  }
}

/** Puts a bot through a plan, starting it again after each kill. */
export const endure = async (launch: Launch, { waves, closing }: Plan, store: StoreUnderTest): Promise<History> => {
  const sends: Array<Send> = []
  let kills = 0
  /** The latest messages are those from this number on. Their replies are kept without the count. */
  let latest = { from: 0, replies: new Set<string>() }
  const server = new ApiServer((reply) => {
    sends.push({ ...reply, kills })
    if (numberOf(reply.text) >= latest.from) latest.replies.add(reply.text.split(" ", 2).join(" "))
  })
  const answered = (messages: ReadonlyArray<Text>, replies: number): Promise<void> => {
    latest = { from: numberOf(messages[0]!.text), replies: new Set() }
    return server.until(() => latest.replies.size >= replies)
  }

  let heard = 0
  let bot = await BotProcess.start(server, launch)
  try {
    for (const { messages, fault, after_replies, delay_ms, outage_ms } of waves) {
      await bot.causes(server.until(() => server.requests > heard))
      const hurry = trickle(server, messages)
      await bot.causes(answered(messages, after_replies))
      if (delay_ms > 0) await bot.causes(sleep(delay_ms))
      await (fault === "cut" ? store.cut!(outage_ms) : bot.kill())
      hurry()
      if (fault === "cut") continue
      kills++
      heard = server.requests
      bot = await BotProcess.start(server, launch)
    }
    server.push(closing)
    await bot.causes(answered(closing, closing.length * 2))
    await bot.causes(sleep(GRACE))
    const dead_letters = store.has_store ? await bot.ask("dead_letters") : []
    return { messages: [...waves.flatMap(({ messages }) => messages), ...closing], sends, dead_letters }
  } finally {
    await bot.kill()
  }
}
