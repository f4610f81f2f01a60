// Compiled, never run: a CommonJS project has the types too.
import { createBot } from "telefect"

createBot().onMessage(({ text }) => [
  text(({ update, ctx }) => ctx.reply(update.text)),
  // @ts-expect-error A text is a string.
  text(({ update, ctx }) => ctx.reply(update.text.toFixed()))
])
