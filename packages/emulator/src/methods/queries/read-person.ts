import { badRequest } from "../../wire/refusal.ts"
import type { Person } from "../../world/world.ts"
import { readUser } from "../chats/read.ts"
import type { Call } from "../method.ts"

/** The person that `user_id` names, where a bot will not do. */
export const readPerson = (call: Call): Person => {
  const person = call.world.people.get(readUser(call).id)
  if (person === undefined) throw badRequest("USER_ID_INVALID")
  return person
}
