import type { Game, GameHighScore, Message, User } from "@telefect/api"
import { attached } from "./attached.ts"
import type { Content } from "./content.ts"
import type { BotState, ChatState } from "./world.ts"

type Scores = Map<number, { readonly user: User; readonly score: number }>

/** The games that were set up for a bot with BotFather, by short name. */
export const gamesOf: (bot: BotState) => Map<string, Game> = attached(() => new Map())

const scoreboards = attached<ChatState, Map<string, Scores>>(() => new Map())

/** A game's message, with the one button that it has when the bot gives no keyboard. */
export const gameContent = (game: Game): Content => ({
  game,
  reply_markup: { inline_keyboard: [[{ text: `Play ${game.title}`, callback_game: {} }]] }
})

/** The short name of the game in a message, if it is one of this bot's. A Message does not hold it. */
export const gameNameIn = (bot: BotState, { game }: Message): string | undefined =>
  game && [...gamesOf(bot)].find(([, { photo }]) => photo[0]?.file_id === game.photo[0]?.file_id)?.[0]

/** A game's scores in one chat, by the user's id. */
export const scoresIn = (chat: ChatState, bot: BotState, short_name: string): Scores => {
  const key = `${bot.user.id}/${short_name}`
  if (!scoreboards(chat).has(key)) scoreboards(chat).set(key, new Map())
  return scoreboards(chat).get(key)!
}

export const ranked = (scores: Scores): Array<GameHighScore> =>
  [...scores.values()].sort((a, b) => b.score - a.score).map((row, index) => ({ position: index + 1, ...row }))
