import { readdirSync, readFileSync } from "node:fs"
import { describe, expect, it } from "vitest"
import { gatherDeclarations, trimComments } from "../../../build/declarations.ts"
import { openChecker } from "./checker.ts"
import { openLibrary } from "./library.ts"
import { openService } from "./service.ts"
import { ts } from "./typescript.ts"

const published = gatherDeclarations()
const read = async (name: string) => published.get(name) ?? Promise.reject(new Error(`${name} is not published`))
const library = await openLibrary(read)
const checker = openChecker(library)

/** The text that each error underlines. */
const underlined = async (code: string) =>
  (await checker.problems(code)).map(({ start, length }) => code.slice(start, start + length))

const examples = new URL("../../../../examples/", import.meta.url)

describe("the editor's type check", () => {
  it.each(readdirSync(examples).filter((name) => /(?<!\.test)\.ts$/.test(name)))("passes examples/%s", async (name) => {
    expect(await checker.problems(readFileSync(new URL(name, examples), "utf8"))).toEqual([])
  })

  it("passes a runTgChatBot program, with process.env and top-level await", async () => {
    const code = `import { runTgChatBot } from "telefect"
      await runTgChatBot({
        bot_token: process.env.BOT_TOKEN!,
        mode: "single",
        on_message: [{ match: ({ ctx }) => ctx.command === "/hi", handle: ({ ctx }) => ctx.reply("Hi") }]
      })`
    expect(await checker.problems(code)).toEqual([])
    expect(await underlined(code.replace('reply("Hi")', "reply(42)"))).toEqual(["42"])
    expect(await underlined(code.replace('ctx.reply("Hi")', "42"))).toEqual(["42"])
  })

  it("refuses a jump that the flow's graph does not allow", async () => {
    const code = `import { flow } from "telefect"
      flow("order", { data: () => ({}), graph: { a: ["b"], b: ["c"], c: [] } }, {
        a: (step, { text }) => ({ prompt: "A", on_message: [text(() => step.goTo("b"))] }),
        b: () => ({ prompt: "B" }),
        c: () => ({ prompt: "C" })
      })`
    expect(await checker.problems(code)).toEqual([])
    expect(await underlined(code.replace('goTo("b")', 'goTo("c")'))).toEqual(['"c"'])
  })

  // This compiler is older than the repository's, and whatever it cannot read in a declaration becomes `any`.
  it("reads every entry point's declarations, and Effect's behind them, without an error", async () => {
    const entries = library.modules.filter((name) => name.startsWith("telefect"))
    expect(entries).toContain("telefect/layout")
    const code = entries.map((name, index) => `import * as entry${index} from "${name}"`).join("\n")
    expect(await checker.problems(code)).toEqual([])
    const service = openService(library, () => code)
    const errors = [...library.files.keys()]
      .filter((path) => !path.startsWith("/lib/"))
      .flatMap((path) =>
        [...service.getSyntacticDiagnostics(path), ...service.getSemanticDiagnostics(path)].map(
          ({ messageText }) => `${path}: ${ts.flattenDiagnosticMessageText(messageText, "\n")}`
        )
      )
    expect(errors).toEqual([])
  }, 180_000)

  it("fetches an Effect module when it is imported, and again after a failed download", async () => {
    const asked: Array<string> = []
    let online = false
    const lazy = openChecker(
      await openLibrary(async (name) => {
        asked.push(name)
        if (name !== "core.json" && !online) throw new Error("offline")
        return read(name)
      })
    )
    await lazy.problems('import "telefect"')
    expect(asked).toEqual(["core.json"])

    const code = 'import * as Random from "effect/Random"\nRandom.nextIntBetween(1, "6")'
    await expect(lazy.problems(code)).rejects.toThrow("offline")
    online = true
    expect(await lazy.problems(code)).toMatchObject([
      { message: expect.stringContaining("'string' is not assignable") }
    ])
    expect(asked).toContain("effect/Random.d.ts.txt")
  })

  it("knows Effect's barrel, and names a module that does not exist", async () => {
    const code = 'import { Effect } from "effect"\nimport { x } from "effect/Nope"\nEffect.sleep(true)'
    expect(await underlined(code)).toEqual(['"effect/Nope"', "true"])
  })
})

it("drops a comment's example, and keeps its prose and the code around it", () => {
  const example = " * **Example** (One)\n *\n * ```ts\n * one\n * ```\n *\n"
  const kept = "/**\n * One.\n *\n * @see two\n */\nexport declare const one: 1;\n"
  expect(trimComments(kept.replace(" * @see", `${example} * @since 2.0.0\n * @see`))).toBe(kept)
})
