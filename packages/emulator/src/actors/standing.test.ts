import type { ChatMember } from "@telefect/api"
import * as Effect from "effect/Effect"
import * as fc from "fast-check"
import { expect, it } from "vitest"
import { club } from "../../test/club.ts"

const STEPS = ["join", "leave", "add", "ban", "unban", "mute", "unmute", "promote", "demote"] as const

const follow = (steps: ReadonlyArray<(typeof STEPS)[number]>) =>
  Effect.gen(function* () {
    const { call, attempt, ann, bob, group, about, news } = yield* club("all", { username: "club" })
    const tried = (action: () => unknown) => Effect.isSuccess(Effect.try(action))
    const called = (...request: Parameters<typeof attempt>) => Effect.map(attempt(...request), ({ ok }) => ok)
    const actions = {
      join: tried(() => bob.join(group)),
      leave: tried(() => bob.leave(group)),
      add: tried(() => ann.add(group, bob)),
      unmute: tried(() => ann.restrict(group, bob, {})),
      ban: called("ban_chat_member", about(bob)),
      unban: called("unban_chat_member", about(bob)),
      mute: called("restrict_chat_member", about(bob, { permissions: {} })),
      promote: called("promote_chat_member", about(bob, { can_pin_messages: true })),
      demote: called("promote_chat_member", about(bob))
    }

    let known: ChatMember = yield* call("get_chat_member", about(bob))
    let is_inside = true
    for (const step of steps) {
      const succeeded = yield* actions[step]
      const updates = yield* news
      if (!succeeded) expect(updates).toEqual([])
      for (const { chat_member, message } of updates) {
        if (message !== undefined) is_inside = message.new_chat_members !== undefined
        if (chat_member === undefined) continue
        expect(chat_member.old_chat_member).toEqual(known)
        known = chat_member.new_chat_member
      }
      expect(yield* call("get_chat_member", about(bob))).toEqual(known)
      expect(bob.chats()).toEqual(is_inside ? [group.chat] : [])
    }
  })

it("whatever happens to a member, a bot that follows the updates knows where they stand", async () => {
  const stories = fc.array(fc.constantFrom(...STEPS), { minLength: 8, maxLength: 16 })
  const property = fc.asyncProperty(stories, (steps) => Effect.runPromise(follow(steps)))
  await expect(fc.assert(property, { seed: 3, numRuns: 30 })).resolves.toBeUndefined()
})
