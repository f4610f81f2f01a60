import { createBot } from "telefect"
import { testBot } from "telefect/testing"
import { expect, it } from "vitest"

const file = { file_content: "x", file_name: "a.jpg" }
const items = (count) => Array.from({ length: count }, () => ({ type: "photo", file }))
const texts = (user) => user.unread().map(({ text }) => text)

const gallery = (where?) =>
  createBot().onMessage(({ album, and, photo, text, when, chatType }) => [
    photo(({ ctx }) => ctx.reply("photo")),
    when(where ? and(album(), chatType(where)) : album(), ({ album, ctx }) =>
      ctx.reply(`${album.map(({ message_id }) => message_id - album[0].message_id)} ${ctx.text ?? ""}`)
    ),
    text(({ update, ctx }) => ctx.reply(update.text))
  ])

it("three photos over two polls, with the caption on the second, are one turn, and none is confirmed before it", async () => {
  const chat = await testBot(gallery())
  const [ann, bob] = [chat.user(), chat.user()]
  await ann.sendPhoto(file, { media_group_id: "g" })
  await ann.sendPhoto(file, { media_group_id: "g", caption: "Holiday" })
  await ann.sendPhoto(file, { media_group_id: "g" })
  await ann.send("after")
  expect([texts(ann), chat.telegram.pendingUpdates().length]).toEqual([[], 4])
  await bob.sendPhoto(file)
  expect(texts(bob)).toEqual(["photo"])
  await chat.idle()
  expect([texts(ann), chat.telegram.pendingUpdates()]).toEqual([["0,1,2 Holiday", "after"], []])
})

it("does not wait for an eleventh item", async () => {
  const ann = (await testBot(gallery())).user()
  await ann.sendAlbum(items(10))
  expect(texts(ann)).toEqual(["0,1,2,3,4,5,6,7,8,9"])
})

it("keeps two users' albums in one group apart", async () => {
  const chat = await testBot(gallery(), { concurrency: 1, album_wait: "3 seconds", telegram: { privacy_mode: false } })
  const [ann, bob] = [chat.user(), chat.user()]
  const group = chat.group({ title: "Club", members: [ann, bob] })
  for (const user of [ann, bob, ann, bob, bob])
    await user.sendPhoto(file, { chat: group, media_group_id: `${user.id}` })
  await chat.idle()
  expect(texts(ann)).toEqual(["0,2", "0,2,3"])
})

it("gives the items of an album that no album rule wants to the other rules, in order", async () => {
  const chat = await testBot(gallery("group"))
  const ann = chat.user()
  await ann.sendAlbum(items(3))
  await ann.send("after")
  await chat.idle()
  expect([texts(ann), chat.telegram.pendingUpdates()]).toEqual([["photo", "photo", "photo", "after"], []])
})

it.each([false, true])("loses no item in a restart while it waits, with crash: %s", async (crash) => {
  const chat = await testBot(gallery())
  const ann = chat.user()
  await ann.sendAlbum(items(3))
  await chat.restart({ crash })
  await chat.idle()
  expect(texts(ann)).toEqual(["0,1,2"])
})
