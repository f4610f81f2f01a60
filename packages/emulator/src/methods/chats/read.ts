import type { User } from "@telefect/api"
import * as Predicate from "effect/Predicate"
import type { Params } from "../../wire/params.ts"
import { badRequest } from "../../wire/refusal.ts"
import { MEDIA_PERMISSIONS, type Permission, PERMISSIONS } from "../../world/rights.ts"
import type { Call } from "../method.ts"

/** The user or bot that `user_id` names. */
export const readUser = ({ world, params }: Call): User => {
  const id = params.integer("user_id")
  if (id <= 0) throw badRequest("invalid user_id specified")
  const user = (world.people.get(id) ?? world.bots.get(id))?.user
  if (user === undefined) throw badRequest("user not found")
  return user
}

const FOLLOWS: Partial<Record<Permission, Permission>> = {
  can_react_to_messages: "can_send_messages",
  can_edit_tag: "can_pin_messages",
  can_manage_topics: "can_pin_messages"
}

/** What `permissions` grants. Whatever it leaves out is taken away, unless it follows another or is implied. */
export const readPermissions = (params: Params): ReadonlySet<Permission> => {
  const sent = params.has("permissions") ? params.json("permissions") : {}
  if (sent === undefined) throw badRequest("can't parse permissions JSON object")
  if (!Predicate.isObject(sent)) throw badRequest("object expected as permissions")
  const mistyped = PERMISSIONS.find((name) => name in sent && typeof sent[name] !== "boolean")
  if (mistyped !== undefined) {
    throw badRequest(`can't parse chat permissions: Field "${mistyped}" must be of type Boolean`)
  }

  const granted = new Set(PERMISSIONS.filter((name) => sent[name] ?? sent[FOLLOWS[name] ?? name]))
  if (params.boolean("use_independent_chat_permissions")) return granted
  const implies_media = granted.has("can_send_other_messages") || granted.has("can_add_web_page_previews")
  if (implies_media) for (const name of MEDIA_PERMISSIONS) granted.add(name)
  if (implies_media || granted.has("can_send_polls")) granted.add("can_send_messages")
  return granted
}
