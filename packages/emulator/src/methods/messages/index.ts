import type { MethodFamily } from "../method.ts"
import { albumMethods } from "./albums.ts"
import { checklistMethods } from "./checklists.ts"
import { deletingMethods } from "./deleting.ts"
import { editingMethods } from "./editing.ts"
import { fileMethods } from "./files.ts"
import { forwardingMethods } from "./forwarding.ts"
import { gameMethods } from "./games.ts"
import { locationMethods } from "./locations.ts"
import { mediaMethods } from "./media.ts"
import { pinMethods } from "./pins.ts"
import { pollMethods } from "./polls.ts"
import { reactionMethods } from "./reactions.ts"
import { messageMethods } from "./text.ts"

/** Sending messages, and all that is done to them afterwards. */
export const messageFamilies: ReadonlyArray<MethodFamily> = [
  albumMethods,
  checklistMethods,
  deletingMethods,
  editingMethods,
  fileMethods,
  forwardingMethods,
  gameMethods,
  locationMethods,
  mediaMethods,
  messageMethods,
  pinMethods,
  pollMethods,
  reactionMethods
]
