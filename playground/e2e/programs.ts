/** A bot that counts a chat's messages in a session. `rules` go on line 5, and `top` on line 3. */
export const counter = (
  word: string,
  { top = "", rules = "" } = {}
): string => `import { createBot, session } from "telefect"
const Count = session("count", { initial: () => ({ n: 0 }) })
${top}
export default createBot().onMessage(({ command, text }) => [
  ${rules}
  text(async ({ ctx }) => ctx.reply("${word} " + ++(await ctx.session(Count)).n))
])
`
