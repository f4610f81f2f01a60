// Takes the package as an argument, so that one bot serves `import` and `require`.
module.exports = async ({ createBot, fileFromPath, markdown }) => {
  const file_content = Uint8Array.from({ length: 300_000 }, (_, index) => index % 256)
  const running = await createBot()
    .onMessage(({ command, text }) => [
      command("/stop", () => running.stop()),
      command("/files", async ({ ctx }) => {
        const { document } = await ctx.send(ctx.replyWithDocument({ file_content, file_name: "bytes.bin" }))
        const { file_content: content } = await ctx.api.getFile(document)
        return [ctx.replyWithDocument(fileFromPath("package.json")), ctx.reply(`Downloaded ${content.length}`)]
      }),
      command("/markdown", ({ ctx }) => ctx.reply(markdown("**bold**"))),
      text(({ update, ctx }) => ctx.reply(update.text.toUpperCase()))
    ])
    // Without BOT_API_URL this throws, where an undefined base_url would mean Telegram.
    .run({ bot_token: process.env.BOT_TOKEN, base_url: new URL(process.env.BOT_API_URL).origin })
}
