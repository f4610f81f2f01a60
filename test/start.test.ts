import { describe, expect, it } from "vitest"
import { CLEAN, runProgram } from "./support/program.ts"
import { secretOf, serveTelegram, textsOf } from "./support/telegram.ts"

// It imports the built package, as a user's program does; `npm test` builds that first.
const START = "scripts/start.ts"

describe("npm start", () => {
  it("without a token answers piped input, and ends with it", async () => {
    const program = runProgram(START)
    program.endInput("hello\n/menu\n[Tea]\n")

    expect(await program.ended).toEqual(CLEAN)
    expect(program.output.split("\n").filter((line) => /^(you|bot)> /.test(line))).toEqual([
      "you> hello",
      "bot> You said: hello",
      "you> /menu",
      "bot> What would you like?",
      "you> [Tea]",
      "bot> Tea is on its way."
    ])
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
