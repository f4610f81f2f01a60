import { CommandError, EXIT } from "../failure.ts"
import { inLine } from "../output.ts"

/** What a flow is called in each place. */
export interface FlowNames {
  /** Its files' name, and its own. */
  readonly file: string
  readonly command: string
  readonly variable: string
  readonly title: string
}

const LONGEST_COMMAND = 32
const BUILT_IN = ["start", "help", "cancel", "back", "skip"]

/** Reads a name in any of the usual spellings, or refuses it. */
export const namesOf = (name: string): FlowNames => {
  const refuse = (cause: string): CommandError =>
    new CommandError(
      `"${inLine(name.slice(0, 80))}" cannot name a flow: ${cause}. Try one like book-table.`,
      EXIT.usage
    )
  const bare = name.trim().replace(/^\//, "")
  if (!/^[a-z][\w -]*$/i.test(bare)) {
    throw refuse("it is also a command, so it takes Latin letters, digits, - and _, with a letter first")
  }
  const words = bare
    .replace(/([a-z\d])([A-Z])/g, "$1 $2")
    .toLowerCase()
    .match(/[a-z\d]+/g)!
  const command = words.join("_")
  if (command.length > LONGEST_COMMAND) throw refuse(`Telegram allows a command ${LONGEST_COMMAND} characters`)
  if (BUILT_IN.includes(command)) throw refuse(`/${command} has a meaning already`)
  const capital = (word: string): string => word[0]!.toUpperCase() + word.slice(1)
  return {
    file: words.join("-"),
    command: `/${command}`,
    // The ending keeps it clear of keywords.
    variable: `${words[0]}${words.slice(1).map(capital).join("")}Flow`,
    title: capital(words.join(" "))
  }
}

/** A flow and the command that enters it. It is valid as TypeScript and as JavaScript. */
export const flowSource = ({ file, command, variable, title }: FlowNames): string =>
  `import { createBot, flow, inlineKeyboard } from "telefect"

const dialog = flow(
  "${file}",
  {
    data: () => ({ answer: "" }),
    // Where each step may go. The first is the start.
    graph: { ask: ["confirm"], confirm: [] },
    on_complete: ({ data }) => \`Done: \${data.answer}\`
  },
  {
    ask: (step, { text }) => ({
      prompt: "What would you like?",
      on_message: [text(({ update }) => step.next({ answer: update.text }))],
      otherwise: "retry"
    }),
    confirm: (step) => ({
      prompt: ({ data, ctx }) =>
        ctx.reply(\`Is this right? \${data.answer}\`, {
          reply_markup: inlineKeyboard([step.button(ctx, "Yes", "yes"), step.button(ctx, "No", "no")])
        }),
      on_callback_query: [step.tap("yes", () => step.end()), step.tap("no", () => step.back())],
      otherwise: "retry"
    })
  }
)

export const ${variable} = createBot()
  .onMessage(({ command }) => [command("${command}", { description: "${title}" }, ({ ctx }) => ctx.enter(dialog))])
  .use(dialog)
`

/** The flow's test, which lies beside it. */
export const testSource = ({ file, command, variable }: FlowNames, extension: string): string =>
  `import assert from "node:assert/strict"
import { test } from "node:test"
import { testBot } from "telefect/testing"
import { ${variable} } from "./${file}${extension}"

test("${command} takes an answer, and lets the user correct it", async (t) => {
  const chat = await testBot(${variable})
  t.after(() => chat.stop())
  const ann = chat.user()
  await ann.send("${command}")
  assert.equal((await ann.nextMessage()).text, "What would you like?")
  await ann.send("Coffee")
  assert.equal((await ann.nextMessage()).text, "Is this right? Coffee")
  await ann.tap("No")
  assert.equal((await ann.nextMessage()).text, "What would you like?")
  await ann.send("Tea")
  assert.equal((await ann.nextMessage()).text, "Is this right? Tea")
  await ann.tap("Yes")
  assert.equal((await ann.nextMessage()).text, "Done: Tea")
})
`
