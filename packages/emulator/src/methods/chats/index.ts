import type { MethodFamily } from "../method.ts"
import { businessMethods } from "./business.ts"
import { infoMethods } from "./info.ts"
import { inviteMethods } from "./invites.ts"
import { memberMethods } from "./members.ts"
import { moderationMethods } from "./moderation.ts"
import { topicMethods } from "./topics.ts"

/** Chats, their members and their topics. */
export const chatFamilies: ReadonlyArray<MethodFamily> = [
  infoMethods,
  memberMethods,
  moderationMethods,
  inviteMethods,
  topicMethods,
  businessMethods
]
