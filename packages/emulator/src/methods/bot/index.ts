import type { MethodFamily } from "../method.ts"
import { accountMethods } from "./account.ts"
import { chatActionMethods } from "./chat-actions.ts"

/** The bot's own account, and what it shows without sending a message. */
export const botFamilies: ReadonlyArray<MethodFamily> = [accountMethods, chatActionMethods]
