import { testBot } from "telefect/testing"
import { expect, it } from "vitest"
import bot from "./files.ts"

it("the table is uploaded once, however many ask for it", async () => {
  const chat = await testBot(bot)
  const [ann, bob] = [chat.user(), chat.user()]
  await ann.send("/table")
  await bob.send("/table")
  const { file_id } = (await ann.nextMessage()).document
  expect((await bob.nextMessage()).document.file_id).toBe(file_id)
  expect(new TextDecoder().decode(chat.telegram.fileContent(file_id))).toContain("\n12,144\n")
})

it("a photo comes back as a file", async () => {
  const chat = await testBot(bot)
  const ann = chat.user()
  await ann.sendPhoto(new Uint8Array([1, 2, 3]))
  const { file_id, file_name } = (await ann.nextMessage()).document
  expect([file_name, ...chat.telegram.fileContent(file_id)]).toEqual(["photo.jpg", 1, 2, 3])
})

it.each([
  ["a.txt", "Lines in a.txt: 2", "one\ntwo"],
  ["a.csv", "Lines in a.csv: 50000", "1,2\n".repeat(50_000)],
  ["a.md", "Telegram lets me read files of up to 20 MB.", new Uint8Array(21 * 2 ** 20)],
  ["a.zip", "Send a photo", "zip"]
])("%s is answered with %j", async (file_name, answer, file_content) => {
  const ann = (await testBot(bot)).user()
  await ann.sendDocument({ file_content, file_name })
  expect((await ann.nextMessage()).text).toContain(answer)
})
