import type { MessageEntity, User } from "@telefect/api"
import type { World } from "../world/world.ts"

let current: World | undefined

/**
 * Lets the text that `read` parses mention the people of a world. Text is read from bare parameters at every depth of a
 * call, such as an album's captions, and always synchronously, so the world is set once around the call.
 */
export const amongPeopleOf = <A>(world: World, read: () => A): A => {
  const outer = current
  current = world
  try {
    return read()
  } finally {
    current = outer
  }
}

/** Telegram takes only the id from a mention, and fills in the rest. Outside a call, a whole user is taken on trust. */
export const mentionedUser = (sent: User): User | undefined => {
  if (current === undefined) return sent.first_name === "" ? undefined : sent
  return (current.people.get(sent.id) ?? current.bots.get(sent.id))?.user
}

/** A mention of someone whom Telegram does not know becomes plain text. */
export const resolveMentions = (entities: ReadonlyArray<MessageEntity>): Array<MessageEntity> =>
  entities.flatMap((entity) => {
    if (entity.user === undefined) return entity
    const user = mentionedUser(entity.user)
    return user === undefined ? [] : { ...entity, user }
  })
