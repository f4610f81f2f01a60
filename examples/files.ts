import { type Bot, createBot, reusableFile } from "telefect"

const squares = (): Blob => new Blob(Array.from({ length: 1000 }, (_, number) => `${number},${number ** 2}\n`))

// Made and uploaded for the first user who asks. Everyone else gets it by its id.
const table = reusableFile({ file_content: squares, file_name: "squares.csv" })

const countLines = async (stream: ReadableStream<Uint8Array>): Promise<number> => {
  const reader = stream.getReader()
  let [lines, last] = [0, 10]
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    for (last of next.value) if (last === 10) lines++
  }
  return last === 10 ? lines : lines + 1
}

const bot: Bot = createBot().onMessage(({ command, photo, document, fallback }) => [
  command("/table", ({ ctx }) => ctx.replyWithDocument(table)),
  // A photo's id is no good for a document, so the file itself goes back.
  photo(async ({ update, ctx }) => {
    const { file_content } = await ctx.api.getFile(update.photo.at(-1)!)
    return ctx.replyWithDocument({ file_content, file_name: "photo.jpg" })
  }),
  document("*.{txt,csv,md}", async ({ update, ctx }) => {
    if ((update.document.file_size ?? 0) > 20 * 2 ** 20) return ctx.reply("Telegram lets me read files of up to 20 MB.")
    const { file_name, file_content } = await ctx.api.streamFile(update.document)
    return ctx.reply(`Lines in ${file_name}: ${await countLines(file_content)}`)
  }),
  fallback(({ ctx }) =>
    ctx.reply("Send a photo to get it back as a file, or a text file to count its lines. Or try /table.")
  )
])

export default bot
