import { type Bot, createBot, type TextSource } from "telefect"

/** Gives the answer to a question, piece by piece. It should stop working when the signal aborts. */
export type Model = (question: string, signal: AbortSignal) => TextSource

const preview_markup = { inline_keyboard: [[{ text: "Stop", callback_data: "stop" }]] }

/** A bot that streams a model's Markdown: as a draft in a private chat, and with a Stop button in a group. */
export const assistant = (model: Model): Bot =>
  createBot()
    .onMessage(({ command, text, urgent }) => [
      // Urgent, or it would wait in line behind the answer that it is meant to stop.
      urgent(command("/stop", ({ ctx }) => (ctx.interrupt() ? ctx.ignore : ctx.reply("There is nothing to stop.")))),
      command("/start", ({ ctx }) => ctx.reply("Ask me anything. /stop cuts an answer short.")),
      text(({ update, ctx }) =>
        ctx.replyWithStream(model(update.text, ctx.signal), { format: "markdown", preview_markup, drafts: true })
      )
    ])
    .onCallbackQuery(({ data, urgent }) => [
      urgent(data("stop", ({ ctx }) => ctx.toast(ctx.interrupt() ? "Stopped" : "There is nothing to stop.")))
    ])

const ANSWER = `I am only a **stand-in** for a language model, so here is how to put a real one in my place:

1. Write a function that gives its answer as a stream of text.
2. Pass that function to \`assistant\`.

\`\`\`ts
const bot = assistant((question, signal) => ask(question, { signal }))
\`\`\`

Any iterable, async iterable, _ReadableStream_ or Effect _Stream_ will do.`

/** Gives the same answer to every question, with a `pause` before each word. */
export const fakeModel = (pause = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, 80))): Model =>
  async function* () {
    for (const word of ANSWER.split(/(?<= )/)) {
      await pause()
      yield word
    }
  }

const bot: Bot = assistant(fakeModel())

export default bot
