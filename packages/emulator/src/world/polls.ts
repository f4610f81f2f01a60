import type { Message, Poll, User } from "@telefect/api"
import * as Struct from "effect/Struct"
import { enqueue } from "../updates/enqueue.ts"
import { attached } from "./attached.ts"
import type { BotState, World } from "./world.ts"

/** All that the maker of a poll decides. */
export interface PollDraft {
  readonly poll: Omit<Poll, "id" | "total_voter_count">
  readonly hide_results_until_closes: boolean
  readonly allow_adding_options: boolean
}

/** One poll, however many messages it has been forwarded in. */
export interface PollState extends PollDraft {
  /** As it was made: no votes are counted in here. */
  poll: Poll
  /** The bot that made it, which alone hears of votes. */
  readonly bot: BotState | undefined
  /** The options that each user chose, by the user's id. */
  readonly votes: Map<number, ReadonlyArray<number>>
}

const polls = attached<World, Map<string, PollState>>(() => new Map())

export const openPoll = (world: World, draft: PollDraft, bot?: BotState): PollState => {
  // Too long for a double, as Telegram's are.
  const id = String(5_000_000_000_000_000_000n + BigInt(world.next("poll")))
  const state: PollState = { ...draft, poll: { id, ...draft.poll, total_voter_count: 0 }, bot, votes: new Map() }
  polls(world).set(id, state)
  return state
}

export const pollIn = (world: World, { poll }: Pick<Message, "poll">): PollState | undefined =>
  poll && polls(world).get(poll.id)

export const isClosed = (world: World, { poll }: PollState): boolean =>
  poll.is_closed || world.date() >= (poll.close_date ?? Infinity)

const counted = (world: World, state: PollState): Poll => {
  const chosen = [...state.votes.values()].flat()
  const poll: Poll = {
    ...state.poll,
    options: state.poll.options.map((option, id) => ({
      ...option,
      voter_count: chosen.filter((c) => c === id).length
    })),
    total_voter_count: state.votes.size
  }
  return isClosed(world, state) ? { ...Struct.omit(poll, ["open_period", "close_date"]), is_closed: true } : poll
}

/** A poll as an update or stopPoll gives it. */
export const pollAlone = (world: World, state: PollState): Poll =>
  Struct.omit(counted(world, state), ["description", "description_entities", "media"])

/** A poll as a message shows it. Until it closes, a quiz keeps its solution from those who are not `trusted`. */
export const pollInMessage = (world: World, state: PollState, trusted: boolean): Poll => {
  const poll = counted(world, state)
  if (poll.is_closed) return poll
  const shown = state.hide_results_until_closes ? { ...poll, options: state.poll.options } : poll
  return trusted
    ? shown
    : Struct.omit(shown, ["correct_option_ids", "explanation", "explanation_entities", "explanation_media"])
}

/** The same question, open and with no votes, as a copy of its message has. */
export const reopened = (world: World, state: PollState): PollDraft => {
  const poll = Struct.omit(state.poll, ["id"])
  const deadline = poll.open_period !== undefined && { close_date: world.date() + poll.open_period }
  return { ...state, poll: { ...poll, ...deadline, is_closed: false } }
}

export const announcePoll = (world: World, state: PollState, bots: Iterable<BotState | undefined>): void => {
  const poll = pollAlone(world, state)
  world.emit({ type: "poll_changed", poll })
  for (const bot of bots) if (bot !== undefined) enqueue(world, bot, { poll })
}

/** Stops a poll by hand. Unlike one whose time runs out, this is announced. */
export const closePoll = (world: World, state: PollState, bots: Iterable<BotState>): void => {
  state.poll = { ...state.poll, is_closed: true }
  announcePoll(world, state, bots)
}

/** Sets a user's vote, or with no options takes it back. */
export const castVote = (world: World, state: PollState, user: User, option_ids: ReadonlyArray<number>): void => {
  const { poll, bot, votes } = state
  if (option_ids.length === 0) votes.delete(user.id)
  else votes.set(user.id, option_ids)
  if (bot !== undefined && !poll.is_anonymous) {
    const option_persistent_ids = option_ids.map((id) => poll.options[id]!.persistent_id)
    enqueue(world, bot, { poll_answer: { poll_id: poll.id, user, option_ids, option_persistent_ids } })
  }
  announcePoll(world, state, [bot])
}
