import { type Ctx, createBot, type StreamOptions, type TextPiece, type TextSource } from "telefect"
import { testBot } from "telefect/testing"

type Chat = Awaited<ReturnType<typeof testBot>>

/** Pieces of text. A number is a pause in milliseconds, and an Error is thrown. */
type Script = ReadonlyArray<TextPiece | number | Error>

interface Stage {
  readonly chat: Chat
  readonly ann: ReturnType<Chat["user"]>
  readonly group: ReturnType<Chat["group"]>
  /** What became of the script, and what the stream gave to a handler that was asked to "await" it. */
  readonly seen: { read: number; closed: boolean; errors: Array<unknown>; result?: unknown }
  calls(method: string): Chat["calls"]
}

/** For tests: a bot that answers any text with a stream, and interrupts it on /stop. */
export const streaming = async (
  source: Script | (() => TextSource),
  options: StreamOptions | ((ctx: Ctx) => StreamOptions) = {},
  settings: { readonly telegram?: object } = {}
): Promise<Stage> => {
  const seen: Stage["seen"] = { read: 0, closed: false, errors: [] }
  async function* play(script: Script): AsyncGenerator<TextPiece> {
    try {
      for (const item of script) {
        if (item instanceof Error) throw item
        if (typeof item === "number") await chat.sleep(item)
        else {
          seen.read++
          yield item
        }
      }
    } finally {
      seen.closed = true
    }
  }
  const handle = ({ ctx }: { readonly ctx: Ctx }) => {
    const pieces = typeof source === "function" ? source() : play(source)
    const stream = ctx.replyWithStream(pieces, typeof options === "function" ? options(ctx) : options)
    return ctx.text === "await" ? ctx.send(stream).then((result) => void (seen.result = result)) : stream
  }
  const bot = createBot()
    .onMessage(({ text, command, urgent }) => [
      urgent(command("/stop", ({ ctx }) => void ctx.interrupt())),
      command("/ping", ({ ctx }) => ctx.reply("pong")),
      text(handle)
    ])
    .on("business_message", [{ handle }])
  const chat: Chat = await testBot(bot, {
    poll: { on_error: "continue" },
    apology: "Sorry",
    error_hook: ({ error }: { readonly error: unknown }) => void seen.errors.push(error),
    ...settings,
    telegram: { privacy_mode: false, ...settings.telegram }
  })
  const ann = chat.user()
  const group = chat.group({ title: "Club", forum: true, members: [ann] })
  return { chat, ann, group, seen, calls: (method) => chat.calls.filter((call) => call.method === method) }
}

/** The texts of messages, or of calls. */
export const texts = (
  list: ReadonlyArray<{ readonly text?: unknown; readonly params?: { readonly text?: unknown } }>
): Array<unknown> => list.map((item) => (item.params ?? item).text)

/** `count` different words, each followed by a space. */
export const words = (count: number): Array<string> =>
  Array.from({ length: count }, (_, index) => `w${`${index}`.padStart(4, "0")} `)

/** A script with a pause after each piece. */
export const paced = (pieces: Script, millis: number): Script => pieces.flatMap((piece) => [piece, millis])
