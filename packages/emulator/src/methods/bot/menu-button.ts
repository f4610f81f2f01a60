import type { MenuButton } from "@telefect/api"
import { checkUrl } from "../../text/links.ts"
import { wellFormed } from "../../wire/params.ts"
import { badRequest } from "../../wire/refusal.ts"
import { attached } from "../../world/attached.ts"
import type { BotState } from "../../world/world.ts"
import type { Call, MethodFamily } from "../method.ts"

const EVERYONE = 0

/** By user id. */
const buttonsOf = attached((_bot: BotState) => new Map<number, MenuButton>())

const readUserId = ({ world, params }: Call): number => {
  if (!params.has("chat_id")) return EVERYONE
  const id = params.integer("chat_id")
  if (id <= 0) throw badRequest("invalid chat_id specified")
  if (!world.people.has(id)) throw badRequest("user not found")
  return id
}

const readButton = ({ params }: Call): MenuButton => {
  const sent = (params.json("menu_button") ?? { type: "default" }) as MenuButton
  if (sent.type !== "web_app") return { type: sent.type }
  const text = wellFormed(String(sent.text))
  if (text === "") throw badRequest("menu button text must be non-empty")
  const address = wellFormed(String(sent.web_app.url))
  const checked = /^https:/i.test(address) ? checkUrl(address) : { problem: "Only HTTPS links are allowed" }
  if ("problem" in checked) throw badRequest(`menu button Web App URL '${address}' is invalid: ${checked.problem}`)
  return { type: "web_app", text, web_app: checked }
}

export const menuButtonSeenBy = (bot: BotState, user_id: number): MenuButton =>
  buttonsOf(bot).get(user_id) ?? buttonsOf(bot).get(EVERYONE) ?? { type: "commands" }

export const menuButtonMethods: MethodFamily = {
  set_chat_menu_button: (call) => {
    const { world, bot } = call
    const button = readButton(call)
    const user_id = readUserId(call)
    if (button.type === "default") buttonsOf(bot).delete(user_id)
    else buttonsOf(bot).set(user_id, button)
    world.emit({ type: "profile_changed", bot_id: bot.me.id })
    return true
  },

  get_chat_menu_button: (call) => {
    const user_id = readUserId(call)
    return buttonsOf(call.bot).get(user_id) ?? { type: user_id === EVERYONE ? "commands" : "default" }
  }
}
