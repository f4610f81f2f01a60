import { GROUP_TITLE, PEOPLE } from "../cast.ts"
import { shortened } from "../plain.ts"
import type { Deed } from "../recording.ts"
import { codeOf, visible } from "../source.ts"
import { assertionsOf } from "./assertions.ts"
import { NEWS_CODE } from "./news.ts"
import { type Outcome, type Plan, settingsOf, variableOf } from "./replay.ts"

const comment = (text: string): string => `// ${visible(shortened(text, 200))}`

const wordsFor = ({ user, action, target }: Deed): string => {
  const text = "text" in action ? action.text : "label" in action ? action.label : undefined
  const quoted = target?.sort === "button" ? target.label : text
  const what = action.type.replaceAll("_", " ")
  return `${PEOPLE[user]!.first_name}'s ${what}${quoted === undefined ? "" : ` ${codeOf(quoted)}`}`
}

const blockOf = (one: Outcome, other: Outcome, index: number): Array<string> => {
  const { step } = one
  if (step.type === "left_out") return [comment(`Left out: ${wordsFor(step.deed)}.`), comment(step.reason)]
  let loose = 0
  const checks = one.looks.flatMap((look, at) => {
    const lines = assertionsOf(look, other.looks[at]!, `seen${index}${loose === 0 ? "" : `_${loose}`}`)
    if (lines.some((line) => line.startsWith("const "))) loose++
    return lines
  })
  // A tap that shows no toast needs no name.
  const is_silent = !one.looks[0]?.is_notable && !other.looks[0]?.is_notable
  return [...one.code.map((line) => (is_silent ? line.replace(/^const tap\d+ = /, "") : line)), ...checks]
}

/** The text of the test, from two replays of one plan. */
export const writeTest = (plan: Plan, one: ReadonlyArray<Outcome>, other: ReadonlyArray<Outcome>): string => {
  const blocks = one.map((outcome, index) => blockOf(outcome, other[index]!, index)).filter(({ length }) => length > 0)
  const settings = Object.entries(settingsOf(plan)).filter(([, value]) => value !== undefined)
  const names = PEOPLE.map((_, index) => variableOf(index))
  const uses_group = blocks.flat().some((line) => /\bgroup\b/.test(line))
  const group = `chat.group({ title: ${codeOf(GROUP_TITLE)}, members: [${names.join(", ")}], admins: [chat.telegram.bot] })`
  const body = [
    `const chat = await testBot(() => import("./bot.ts"), {`,
    ...settings.map(([key, value], index) => `  ${key}: ${codeOf(value)}${index < settings.length - 1 ? "," : ""}`),
    "})",
    "t.after(() => chat.stop())",
    ...PEOPLE.map((person, index) => `const ${names[index]} = chat.user(${codeOf(person)})`),
    uses_group ? `const group = ${group}` : group,
    ...blocks.flatMap((block) => ["", ...block])
  ]
  const has_store = settings.some(([key]) => key === "store")
  return [
    `import assert from "node:assert/strict"`,
    `import { test } from "node:test"`,
    `import { ${has_store ? "memoryStore, " : ""}testBot, type TestUser } from "telefect/testing"`,
    "",
    NEWS_CODE,
    "",
    `test("the recorded conversation", async (t) => {`,
    ...body.map((line) => line && `  ${line}`),
    "})",
    ""
  ].join("\n")
}
