import { testBot } from "telefect/testing"
import { expect, it } from "vitest"
import bot from "./moderation.ts"

const setUp = async (options = {}) => {
  const chat = await testBot(bot)
  const [ann, bob, cat] = ["Ann", "Bob", "Cat"].map((first_name) => chat.user({ first_name }))
  const admins = [chat.telegram.bot, { member: cat, rights: ["can_pin_messages"] }]
  const club = chat.group({ title: "Club", members: [ann, bob, cat], admins, ...options })
  const ask = async (user, text: string, more = {}) => {
    await user.send(text, { chat: club, ...more })
    await chat.idle()
    return user.unread().at(-1)?.text
  }
  return { chat, ann, bob, cat, club, ask, spam: await bob.send("spam", { chat: club }) }
}

it("only an administrator with the right can ban", async () => {
  const { ann, bob, cat, club, ask, spam } = await setUp()
  expect(await ask(cat, "/ban", { reply_to: spam })).toMatch(/^That is for a group's administrators/)
  expect(await ask(bob, "/mute", { reply_to: spam })).toMatch(/^That is for a group's administrators/)
  expect(club.member(bob).status).toBe("member")
  expect([await ask(ann, "/ban", { reply_to: spam }), club.member(bob).status]).toEqual(["Bob is banned.", "kicked"])
})

it("a mute lasts as long as was asked, and never for ever", async () => {
  const { chat, ann, bob, club, ask, spam } = await setUp()
  expect(await ask(ann, "/mute soon", { reply_to: spam })).toBe("<minutes> must be a number.\nUsage: /mute [minutes]")
  expect(await ask(ann, "/mute 0", { reply_to: spam })).toBe("Give 1 to 525600 minutes.")
  expect(await ask(ann, "/mute 5", { reply_to: spam })).toBe("Bob is muted for 5 min.")
  expect(club.member(bob)).toMatchObject({ status: "restricted", can_send_messages: false })
  await chat.advance("6 minutes")
  expect(club.member(bob).status).toBe("member")
})

it("does not take a topic's opener for the culprit, and says when Telegram refuses", async () => {
  const { ann, bob, club, ask } = await setUp({ forum: true })
  const message_thread_id = await bob.openTopic("Tea", { chat: club })
  expect(await ask(ann, "/ban", { message_thread_id })).toBe("Send this as a reply to a member's message.")
  const own = await ann.send("mine", { chat: club })
  expect(await ask(ann, "/ban", { reply_to: own })).toBe("That did not work. Bad Request: can't remove chat owner")
})

it("lets in someone who agrees to the rule, and greets them", async () => {
  const { chat, ann, club } = await setUp({ username: "tea_club", join_by_request: true })
  const dan = chat.user({ first_name: "Dan", started: false })
  expect(await dan.join(club)).toBe("requested")
  expect((await dan.nextMessage()).text).toBe("Club has one rule: be kind.")
  expect([(await dan.tap("I agree")).answer.text, club.member(dan).status]).toEqual(["You are in.", "member"])
  expect((await ann.nextMessage()).text).toBe("Welcome, Dan!")
  expect((await dan.tap("I agree")).answer.text).toMatch(/^I could not let you in/)
})

it("shows its commands to administrators only", async () => {
  const { ann, bob, club } = await setUp()
  const menus = [ann, bob].map((user) => user.commands({ chat: club }).map(({ command }) => command))
  expect(menus).toEqual([["ban", "mute", "help"], ["help"]])
})
