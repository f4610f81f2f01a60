import type { MethodFamily } from "../method.ts"
import { albumMethods } from "./albums.ts"
import { editingMethods } from "./editing.ts"
import { fileMethods } from "./files.ts"
import { mediaMethods } from "./media.ts"
import { messageMethods } from "./text.ts"

/** Sending messages, and all that is done to them afterwards. */
export const messageFamilies: ReadonlyArray<MethodFamily> = [
  albumMethods,
  editingMethods,
  fileMethods,
  mediaMethods,
  messageMethods
]
