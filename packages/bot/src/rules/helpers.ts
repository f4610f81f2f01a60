import { type CallbackQuery, type Message, UPDATE_KINDS, type UpdateKind, type UpdatePayload } from "@telefect/api"
import { Check } from "@telefect/client"
import { type CommandHelpers, commandHelpers } from "../commands/helpers.ts"
import { type ContentHelpers, contentHelpers, has, type HasHelper } from "../match/content.ts"
import { type LogicHelpers, logicHelpers } from "../match/logic.ts"
import { type PeopleHelpers, peopleHelpers } from "../match/people.ts"
import { data, type DataHelper, query, type QueryHelper } from "../match/queries.ts"
import { type TextHelpers, textHelpers } from "../match/text.ts"

/** The helpers that every kind of update has. */
export interface CommonHelpers<Payload> extends LogicHelpers<Payload>, PeopleHelpers<Payload>, HasHelper<Payload> {}

/** The helpers for messages, edited messages, channel posts and business messages. */
export interface MessageHelpers extends CommonHelpers<Message>, CommandHelpers, TextHelpers, ContentHelpers {}

/** The helpers for button taps. */
export interface CallbackQueryHelpers extends CommonHelpers<CallbackQuery>, DataHelper {}

/** The helpers for inline queries and chosen results. */
export interface InlineHelpers<Payload> extends CommonHelpers<Payload>, QueryHelper<Payload> {}

/** The helpers for a kind of update. */
export type HelpersOf<Kind extends UpdateKind> = Kind extends "callback_query"
  ? CallbackQueryHelpers
  : Kind extends "inline_query" | "chosen_inline_result"
    ? InlineHelpers<UpdatePayload<Kind>>
    : UpdatePayload<Kind> extends Message
      ? MessageHelpers
      : CommonHelpers<UpdatePayload<Kind>>

/** Checks the name of a kind of update. */
export const checkKind: Check.Check<UpdateKind> = Check.oneOf(...UPDATE_KINDS)

const ownHelpers = (kind: UpdateKind): object => {
  if (kind === "callback_query") return { data }
  if (kind === "inline_query" || kind === "chosen_inline_result") return { query }
  return /(message|post)$/.test(kind) ? { ...commandHelpers, ...textHelpers, ...contentHelpers() } : {}
}

/**
 * The helpers that a chain hands out for a kind of update, for rules that are written anywhere else.
 *
 * ```ts
 * const { command, photo } = helpersFor("message")
 * await runTgChatBot({ bot_token, on_message: [command("/start", ({ ctx }) => ctx.reply("Hello"))] })
 * ```
 */
export const helpersFor = <Kind extends UpdateKind>(kind: Kind): HelpersOf<Kind> =>
  ({
    ...logicHelpers,
    ...peopleHelpers,
    has,
    ...ownHelpers(checkKind(kind, "The kind given to helpersFor()"))
  }) as HelpersOf<Kind>
