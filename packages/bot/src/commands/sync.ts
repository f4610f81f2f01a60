import type { BotCommandScope } from "@telefect/api"
import { TelegramError, type TgBotClient } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { CommandDeclaration } from "../model/command.ts"
import {
  distinct,
  isInMenu,
  isSameList,
  languagesOf,
  membersInQuestion,
  type MenuList,
  menuLists,
  withAdministrators
} from "./menu.ts"
import { generalScopes, labelOf } from "./scope.ts"

/** Telegram will not have this chat or this list, but may well take the others. */
const isRefusal = ({ error_code }: TelegramError): boolean => error_code === 400 || error_code === 403

const isAdministrator = (client: TgBotClient, scope: BotCommandScope): Effect.Effect<boolean, TelegramError> =>
  scope.type === "chat_member"
    ? client.execute("get_chat_member", { chat_id: scope.chat_id, user_id: scope.user_id }).pipe(
        Effect.map(({ status }) => status === "creator" || status === "administrator"),
        Effect.catchIf(isRefusal, () => Effect.succeed(false))
      )
    : Effect.succeed(false)

const syncList = (client: TgBotClient, list: MenuList): Effect.Effect<unknown, TelegramError> => {
  const place = { scope: list.scope, language_code: list.language_code || undefined }
  return Effect.flatMap(client.execute("get_my_commands", place), (current) => {
    if (isSameList(current, list.commands)) return Effect.void
    return list.commands.length === 0
      ? client.execute("delete_my_commands", place)
      : client.execute("set_my_commands", { ...place, commands: [...list.commands] })
  })
}

/** Makes Telegram's command menu agree with the declarations. `previous` are those that a reload has replaced. */
export const syncCommands: (
  client: TgBotClient,
  commands: ReadonlyArray<CommandDeclaration>,
  previous: ReadonlyArray<CommandDeclaration>
) => Effect.Effect<void, TelegramError> = Effect.fnUntraced(function* (client, commands, previous) {
  const current = commands.filter(isInMenu)
  const known = [...current, ...previous.filter(isInMenu)]
  const administrators = yield* Effect.filter(membersInQuestion(current), (scope) => isAdministrator(client, scope))
  const wanted = menuLists(current, (member) => administrators.some((scope) => labelOf(scope) === labelOf(member)))

  // A list left by an earlier deploy would hide ours, and Telegram cannot say which there are. These are the likely ones.
  const scopes = distinct([
    ...(current.length > 0 ? generalScopes() : []),
    ...known.flatMap(({ scopes }) => scopes).flatMap(withAdministrators)
  ])
  const languages = languagesOf(known)
  const refused: Array<{ readonly scope: BotCommandScope; readonly error: TelegramError }> = []
  for (const scope of scopes) {
    const own = wanted.filter((list) => labelOf(list.scope) === labelOf(scope))
    const lists = languages.map(
      (language_code) =>
        own.find((list) => list.language_code === language_code) ?? { scope, language_code, commands: [] }
    )
    yield* Effect.forEach(lists, (list) => syncList(client, list), { discard: true }).pipe(
      Effect.catchIf(isRefusal, (error) => Effect.sync(() => refused.push({ scope, error })))
    )
  }
  if (refused[0] === undefined) return
  const { method, reason, error_code, description, parameters } = refused[0].error
  const labels = refused.map(({ scope }) => `"${labelOf(scope)}"`).join(", ")
  const advice = `Check the scope ${labels}, and that the bot is in any chat that it names. Every other scope is up to date`
  return yield* new TelegramError({ method, reason, error_code, description, parameters }, advice)
})
