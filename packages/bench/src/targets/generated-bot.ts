const RULES_PER_CALL = 10

/** Rules of five sorts. Each handler uses what its matcher narrows, or a session's type. */
const rule = (n: number): string =>
  [
    `command("/show${n}", ({ ctx }) => ctx.reply(ctx.args, { reply_markup: inlineKeyboard([Button.callback("Buy", "buy:${n}")]) }))`,
    `text(/^order${n} (\\d+)$/, ({ match, update, ctx }) => ctx.reply(\`\${match[1]} in \${update.text.length}\`))`,
    `command("/count${n}", async ({ ctx }) => ctx.reply(\`\${++(await ctx.session(Visits)).count}\`))`,
    `when(and(photo(), chatType("private")), ({ update, ctx }) => ctx.reply(\`\${update.photo.length} of ${n}\`))`,
    `command("/enter${n}", ({ ctx }) => ctx.enter(flow${Math.floor(n / RULES_PER_CALL)}, "item ${n}"))`
  ][n % 5]!

/** Three steps, with names and data of its own, so that the compiler can reuse no other flow's types. */
const flow = (n: number): string => `
const flow${n} = flow(
  "flow${n}",
  {
    data: (item: string) => ({ item, address${n}: "", count${n}: 0 }),
    graph: { address${n}: ["count${n}"], count${n}: ["confirm${n}"], confirm${n}: [] },
    on_complete: ({ data }) => \`\${data.count${n}} of \${data.item} to \${data.address${n}}\`
  },
  {
    address${n}: (step, { text }) => ({
      prompt: "Where to?",
      on_message: [text(({ update }) => step.next({ address${n}: update.text }))],
      otherwise: "retry"
    }),
    count${n}: (step, { text }) => ({
      prompt: "How many?",
      on_message: [text(/^\\d+$/, ({ update }) => step.goTo("confirm${n}", { count${n}: Number(update.text) }))]
    }),
    confirm${n}: (step) => ({
      prompt: ({ data, ctx }) =>
        ctx.reply(\`Send it to \${data.address${n}}?\`, {
          reply_markup: inlineKeyboard([step.button(ctx, "Yes", "yes"), step.button(ctx, "No", "no")])
        }),
      on_callback_query: [step.tap("yes", () => step.end()), step.tap("no", () => step.back())]
    })
  }
)`

const link = (n: number): string => `
  .onMessage(({ command, text, when, and, photo, chatType }) => [
    ${Array.from({ length: RULES_PER_CALL }, (_, index) => rule(n * RULES_PER_CALL + index)).join(",\n    ")}
  ])
  .use(flow${n})`

/** The source of a bot that is one chain, with ten rules for each flow besides the flows' own. */
export const generatedBot = (flows: number): string => {
  const each = (part: (n: number) => string): string => Array.from({ length: flows }, (_, n) => part(n)).join("")
  return `import { Button, createBot, flow, inlineKeyboard, session } from "telefect"

const Visits = session("visits", { initial: () => ({ count: 0 }) })
${each(flow)}

await createBot()${each(link)}
  .run({ bot_token: "" })

// @ts-expect-error This fails to fail if the types did not resolve, and all of the above was \`any\`.
createBot().onMessage(({ photo }) => [photo(({ update }) => update.no_such_field)])
`
}
