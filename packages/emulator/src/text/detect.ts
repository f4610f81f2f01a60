import type { MessageEntity } from "@telefect/api"
import { detectAddresses } from "./detect-addresses.ts"

/** Each starts with a mark that its own body cannot hold, and is of bounded length, so a search takes linear time. */
const PATTERNS: ReadonlyArray<readonly [MessageEntity["type"], mark: string, RegExp]> = [
  ["bot_command", "/", /(?<![\p{L}\p{N}_/<>])\/\w{1,64}(?:@\w{3,32}|(?!@))(?![\p{L}\p{N}_/<>])/gu],
  ["mention", "@", /(?<![\p{L}\p{N}_])@(?:\w{4,32}|gif|nft|pic|ufc|vid)(?![\p{L}\p{N}_])/gu],
  [
    "hashtag",
    "#",
    /(?<![\p{L}\p{Nd}_])#(?=[\p{Nd}_]{0,255}\p{L})(?![\p{L}\p{Nd}_]{1,256}#)[\p{L}\p{Nd}_\u00b7\u200c]{1,256}(?:@\w{3,32})?/gu
  ],
  ["cashtag", "$", /(?<![\p{L}\p{Nd}_$])\$(?:1INCH|[A-Z]{1,8})(?:@\w{3,32})?(?![\p{L}\p{Nd}_$])/gu]
]

/** What Telegram finds by itself in any text, unsorted and perhaps overlapping. Phone and card numbers are left out. */
export const detect = (text: string): Array<MessageEntity> =>
  PATTERNS.filter(([, mark]) => text.includes(mark))
    .flatMap(([type, , pattern]) =>
      Array.from(text.matchAll(pattern), (match): MessageEntity => ({
        type,
        offset: match.index,
        length: match[0].length
      }))
    )
    .concat(detectAddresses(text))
