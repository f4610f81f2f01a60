import type { Store } from "telefect"
import { testTelegram } from "telefect/testing"
import { onTestFinished } from "vitest"

/** An emulator whose clock waits for a slow server, and whose bots stop when the test ends. */
export const patientTelegram = (options?: Parameters<typeof testTelegram>[0]) => {
  const chat = testTelegram({ outside_wait: "30 seconds", ...options })
  onTestFinished(() => chat.stop())
  return chat
}

/** What the bot has said to a user. */
export const texts = (user): Array<string> => user.messages().map(({ text }) => text)

/** Every row of a bot. */
export const rowsOf = async (store: Store, bot_id: number) => {
  const connection = await store.open(bot_id)
  try {
    return await connection.scan({ from: " ", to: "~", limit: 100_000 })
  } finally {
    await connection.close()
  }
}

/** Writes rows behind the engine's back. */
export const plant = async (store: Store, bot_id: number, writes): Promise<void> => {
  const connection = await store.open(bot_id)
  await connection.commit({ expect: [], writes })
  await connection.close()
}
