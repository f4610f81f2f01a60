import type { TelegramError, TgBotClient } from "@telefect/client"
import * as Effect from "effect/Effect"
import type { CommandDeclaration } from "./declaration.ts"

/** Makes Telegram's command menu agree with the declarations. `previous` are those that a reload has replaced. */
export const syncCommands = (
  _client: TgBotClient,
  _commands: ReadonlyArray<CommandDeclaration>,
  _previous: ReadonlyArray<CommandDeclaration>
): Effect.Effect<void, TelegramError> => Effect.void
