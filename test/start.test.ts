import { once } from "node:events"
import { connect } from "node:net"
import { describe, expect, it } from "vitest"
import { CLEAN, type Program, runProgram } from "./support/program.ts"
import { secretOf, serveTelegram, textsOf } from "./support/telegram.ts"

// It imports the built package, as a user's program does; `npm test` builds that first.
const START = "scripts/start.ts"

const addressOf = async (program: Program): Promise<URL> => {
  await program.printed("Ctrl-C stops it")
  return new URL(/http:\/\/127\.0\.0\.1:\d+\//.exec(program.output)![0])
}

// A request would wait for the page's build, which the browser tests cover.
const connects = async ({ hostname, port }: URL): Promise<void> => {
  const socket = connect(Number(port), hostname)
  await once(socket, "connect")
  socket.destroy()
}

describe("npm start", () => {
  it("without a token answers piped input, and ends with it", async () => {
    const program = runProgram(START)
    program.endInput("hello\n/menu\n[Tea]\n")

    expect(await program.ended).toEqual(CLEAN)
    expect(program.output).not.toContain("playground")
    expect(program.output.split("\n").filter((line) => /^(you|bot)> /.test(line))).toEqual([
      "you> hello",
      "bot> You said: hello",
      "you> /menu",
      "bot> What would you like?",
      "you> [Tea]",
      "bot> Tea is on its way."
    ])
  })

  it("without a token serves the playground until it is interrupted, though its input is empty", async () => {
    const program = runProgram(START)
    program.endInput()

    await program.causes(connects(await addressOf(program)))
    program.signal("SIGINT")

    expect(await program.ended).toEqual(CLEAN)
  })

  it("chats beside the playground, and ends with input that came late", async () => {
    const program = runProgram(START)
    const address = await addressOf(program)
    await program.printed("Type a message")
    await program.causes(connects(address))

    program.endInput("hello\n")

    expect(await program.ended).toEqual(CLEAN)
    expect(program.output).toContain("bot> You said: hello")
  })

  it("with BOT_TOKEN and BOT_API_URL runs the bot on that server", async () => {
    const { settings, ann, until } = await serveTelegram()
    ann.send("hello")
    const program = runProgram(START, { BOT_TOKEN: settings.bot_token, BOT_API_URL: settings.base_url })
    await program.causes(until(() => ann.messages().length > 0))

    program.signal("SIGINT")

    expect(await program.ended).toEqual(CLEAN)
    expect(textsOf(ann.messages())).toEqual(["You said: hello"])
  })

  it("says in one line what is wrong with a malformed token, and calls nobody", async () => {
    const { emulator, settings } = await serveTelegram()
    const program = runProgram(START, { BOT_TOKEN: `bot${settings.bot_token}`, BOT_API_URL: settings.base_url })

    expect(await program.ended).toEqual({ code: 1, signal: null })
    expect(program.output).toMatch(/^BOT_TOKEN is malformed: .*Remove that prefix\.\n$/)
    expect(program.output).not.toContain(secretOf(settings.bot_token))
    expect(emulator.calls).toEqual([])
  })
})
