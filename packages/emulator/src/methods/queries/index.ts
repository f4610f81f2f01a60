import type { MethodFamily } from "../method.ts"
import { callbackMethods } from "./callbacks.ts"
import { inlineMethods } from "./inline.ts"
import { paymentMethods } from "./payments.ts"
import { pollingMethods } from "./polling.ts"
import { webhookMethods } from "./webhooks.ts"

/** Getting updates, and answering those that wait for an answer. */
export const queryFamilies: ReadonlyArray<MethodFamily> = [
  callbackMethods,
  inlineMethods,
  paymentMethods,
  pollingMethods,
  webhookMethods
]
