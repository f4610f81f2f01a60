import type { Chat, ChatAdministratorRights } from "@telefect/api"
import { attached } from "../../world/attached.ts"
import { asFlags, type Right, rightsIn } from "../../world/rights.ts"
import type { BotState } from "../../world/world.ts"
import type { Call, MethodFamily } from "../method.ts"

const askedBy = attached((_bot: BotState) => new Map<Chat["type"], ReadonlySet<Right>>())

const readKind = ({ params }: Call): Chat => ({
  id: 0,
  type: params.boolean("for_channels") ? "channel" : "supergroup"
})

export const defaultRightsMethods: MethodFamily = {
  // Rights that the kind of chat does not have are dropped, and any right implies `can_manage_chat`.
  set_my_default_administrator_rights: (call) => {
    const kind = readKind(call)
    const sent = (call.params.json("rights") ?? {}) as Partial<ChatAdministratorRights>
    const flags = { can_manage_tags: sent.can_pin_messages, ...sent }
    const rights = rightsIn(kind).filter((right) => flags[right] === true)
    askedBy(call.bot).set(kind.type, new Set(rights.length === 0 ? [] : ["can_manage_chat", ...rights]))
    return true
  },

  get_my_default_administrator_rights: (call) => {
    const kind = readKind(call)
    return asFlags(rightsIn(kind), askedBy(call.bot).get(kind.type) ?? new Set<Right>())
  }
}
