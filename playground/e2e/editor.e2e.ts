import { readdirSync, readFileSync } from "node:fs"
import { expect, it } from "vitest"
import { openPlayground, type VisitOptions } from "./harness.ts"

const examples = new URL("../../examples/", import.meta.url)

const PROGRAM = `import * as Effect from "effect/Effect"
import { createBot } from "telefect"
export default createBot().onMessage(({ text }) => [text(({ ctx }) => ctx.reply("Hi"))])
`

async function openEditor(code = PROGRAM, options: VisitOptions = {}) {
  const visit = await openPlayground({ code, ...options })
  const { page } = visit
  const says = (status: string | RegExp) => page.getByRole("button", { name: status }).waitFor({ timeout: 90_000 })
  await says(/type error/)
  return {
    ...visit,
    says,
    async append(text: string) {
      await page.locator(".view-lines").click()
      await page.keyboard.press("ControlOrMeta+End")
      await page.keyboard.type(text)
    },
    suggestion: (name: string) => page.locator(".suggest-widget .label-name").getByText(name, { exact: true }),
    /** Rests the mouse on the first place where the code says `word`, and gives the hover. */
    async hover(word: string) {
      const { x, y } = await page.locator(".view-lines").evaluate((lines, wanted) => {
        const walker = document.createTreeWalker(lines, NodeFilter.SHOW_TEXT)
        while (walker.nextNode() && !walker.currentNode.textContent!.includes(wanted));
        const range = document.createRange()
        const at = walker.currentNode.textContent!.indexOf(wanted)
        range.setStart(walker.currentNode, at)
        range.setEnd(walker.currentNode, at + wanted.length)
        const box = range.getBoundingClientRect()
        return { x: box.x + box.width / 2, y: box.y + box.height / 2 }
      }, word)
      await page.mouse.move(x, y, { steps: 3 })
      return page.locator(".monaco-hover:not(.hidden)")
    },
    text: async () => (await page.locator(".view-lines").innerText()).replaceAll("\u00A0", " ")
  }
}

it("completes telefect's names, and imports one that is not imported yet", async () => {
  const { page, append, suggestion, text } = await openEditor()
  await append("createBot().onCall")
  await suggestion("onCallbackQuery").click()
  await expect.poll(text).toContain("createBot().onCallbackQuery")
  await append("\ninlineKeyb")
  await suggestion("inlineKeyboard").waitFor()
  await page.keyboard.press("Enter")
  await expect.poll(text).toContain("import { createBot, inlineKeyboard }")
})

it("completes effect's names and modules, and shows a call's parameters", async () => {
  const { page, append, suggestion } = await openEditor()
  await append("Effect.slee")
  await suggestion("sleep").click()
  await page.keyboard.type("(")
  expect(await page.locator(".parameter-hints-widget .parameter.active").innerText()).toContain("duration")
  await page.keyboard.press("Escape")
  await append('\nimport "effect/Sched')
  await suggestion("effect/Schedule").waitFor()
})

it("shows the type and the doc comment of what the mouse rests on", async () => {
  const { hover, page } = await openEditor(`${PROGRAM}Effect.succeed(1)\nimport { inlineKeyboard } from "telefect"\n`)
  await (await hover("inlineKeyboard")).getByText("The buttons under a message").waitFor()
  await page.mouse.move(0, 0)
  await page.locator(".monaco-hover:not(.hidden)").waitFor({ state: "hidden" })
  const effect = await hover("succeed")
  await effect.getByText("that always succeeds with a given value").waitFor()
  expect(await effect.innerText()).toContain("Effect<number")
})

it("underlines wrong arguments to telefect and to an effect module that it has to fetch", async () => {
  const wrong = `${PROGRAM.replace('"Hi"', "404")}import * as Random from "effect/Random"\nRandom.nextIntBetween(1, "six")`
  const { says, hover, edit, page } = await openEditor(wrong)
  await says("2 type errors")
  await (await hover("six")).getByText("'string' is not assignable to parameter of type 'number'").waitFor()
  await page.mouse.move(0, 0)
  await edit(PROGRAM)
  await says("No type errors")
  await expect.poll(() => page.locator(".squiggly-error").count()).toBe(0)
})

it.each(readdirSync(examples).filter((name) => /(?<!\.test)\.ts$/.test(name)))(
  "finds no error in examples/%s",
  async (name) => {
    const { page } = await openEditor(readFileSync(new URL(name, examples), "utf8"))
    expect(await page.locator(".editor-check").innerText()).toBe("No type errors")
  }
)

it("shows a failed run's message as text, under its line", async () => {
  const { page } = await openEditor(`${PROGRAM}throw new Error("<b>boom</b>")\n`)
  const note = page.locator(".editor-error").getByText("<b>boom</b>")
  const line = page.locator(".view-line", { hasText: "throw" })
  const [below, above] = [(await note.boundingBox())!, (await line.boundingBox())!]
  expect(below.y).toBeCloseTo(above.y + above.height, 0)
})

it("indents on Tab, and lets the keyboard out on Esc, then Tab", async () => {
  const { page, append } = await openEditor()
  const isInside = () => page.evaluate(() => document.activeElement?.closest(".monaco-editor") !== null)
  await append("\n")
  await page.getByText("Esc, then Tab, leaves the editor").waitFor()
  await page.keyboard.press("Tab")
  expect(await isInside()).toBe(true)
  await page.keyboard.press("Escape")
  await page.keyboard.press("Tab")
  expect(await isInside()).toBe(false)
})
