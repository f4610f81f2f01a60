import { testBot } from "telefect/testing"
import { onTestFinished } from "vitest"
import { watchedStore } from "./watched-store.ts"

export const texts = (chat) => chat.messages().map(({ text }) => text)
export const echo = ({ text }, ctx) => ctx.reply(text)
export const upTo = (count) => Array.from({ length: count }, (_, index) => `${index}`)

/** A bot with a store, and users who act without waiting for it. */
export const onNetwork = async (bot, settings?) => {
  const watched = watchedStore()
  const chat = await testBot(bot, { store: watched.store, ...settings })
  onTestFinished(() => chat.stop())
  const { telegram } = chat
  const people = (count) => upTo(count).map((first_name) => telegram.user({ first_name }))
  const [ann, bob] = people(2)
  const sends = () => telegram.calls.filter(({ method }) => method === "sendMessage")
  const logged = (wanted) => chat.logs.filter(({ level }) => level === wanted).map(({ message }) => message)
  return { chat, telegram, watched, people, ann, bob, sends, logged }
}
