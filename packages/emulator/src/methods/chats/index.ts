import type { MethodFamily } from "../method.ts"

/** Chats, their members and their topics. */
export const chatFamilies: ReadonlyArray<MethodFamily> = []
