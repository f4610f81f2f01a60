import type { MethodName } from "@telefect/api"
import { METHODS } from "@telefect/api/table"
import { accountMethods } from "./account.ts"
import { albumMethods } from "./albums.ts"
import { callbackMethods } from "./callbacks.ts"
import { chatActionMethods } from "./chat-actions.ts"
import { editingMethods } from "./editing.ts"
import { fileMethods } from "./files.ts"
import { mediaMethods } from "./media.ts"
import { messageMethods } from "./messages.ts"
import type { Method } from "./method.ts"
import { pollingMethods } from "./polling.ts"
import { webhookMethods } from "./webhooks.ts"

const FAMILIES = [
  accountMethods,
  albumMethods,
  callbackMethods,
  chatActionMethods,
  editingMethods,
  fileMethods,
  mediaMethods,
  messageMethods,
  pollingMethods,
  webhookMethods
]

/** Every method that the emulator models, by its name in Telegram's docs. */
export const MODELLED: ReadonlyMap<string, Method<unknown>> = new Map(
  FAMILIES.flatMap((family) => Object.entries<Method<unknown>>(family)).map(([name, method]) => [
    METHODS[name as MethodName].wire_name,
    method
  ])
)
