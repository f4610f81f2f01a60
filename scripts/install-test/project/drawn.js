import { ask, createBot, form } from "telefect"

export default createBot().use(form("signup", { name: ask.text("Your name?") }, ({ ctx }) => ctx.reply("Done")))
