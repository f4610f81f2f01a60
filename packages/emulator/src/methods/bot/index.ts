import type { MethodFamily } from "../method.ts"
import { accountMethods } from "./account.ts"
import { chatActionMethods } from "./chat-actions.ts"
import { commandMethods } from "./commands.ts"
import { defaultRightsMethods } from "./default-rights.ts"
import { draftMethods } from "./drafts.ts"
import { menuButtonMethods } from "./menu-button.ts"
import { profileMethods } from "./profile.ts"
import { richMessageMethods } from "./rich-messages.ts"

/** The bot's own account, what it shows without sending a message, and rich messages. */
export const botFamilies: ReadonlyArray<MethodFamily> = [
  accountMethods,
  chatActionMethods,
  commandMethods,
  defaultRightsMethods,
  draftMethods,
  menuButtonMethods,
  profileMethods,
  richMessageMethods
]
