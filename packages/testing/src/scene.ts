import type { ApiCall, EmulatedTelegram, Emulator, UserOptions } from "@telefect/emulator"
import type { Pace } from "./pace.ts"
import { Transcript } from "./transcript.ts"
import { type Delivery, testUser, type TestUser } from "./user.ts"

/** What `testBot` and `startTelegram` both give: the people and chats of a test, and the record of what happened. */
export interface Scene extends Pick<EmulatedTelegram, "group" | "channel" | "business" | "directMessages"> {
  /** The emulator itself, for faults, stubs, files and more bots. */
  readonly telegram: EmulatedTelegram
  /** Adds a user. One without a name is Ann, and the next Bob. */
  user(options?: Partial<UserOptions>): TestUser
  /** The bots' calls to the Bot API in order of arrival, but for `getUpdates` and `getMe`. */
  readonly calls: ReadonlyArray<ApiCall>
  /** All that was said and done so far, a line for each. It has no times, so it suits snapshots. */
  transcript(): string
  /** Runs the body of a test, and adds the transcript to whatever it throws, such as a failed assertion. */
  withTranscript<A>(body: () => A | PromiseLike<A>): Promise<A>
}

/** A scene, with what the kit needs besides. */
export interface OpenScene {
  readonly scene: Scene
  readonly transcript: Transcript
  readonly explain: (error: unknown) => unknown
}

const NAMES = ["Ann", "Bob", "Cleo", "Dan", "Eve"]
/** A failure shows the end of a long transcript. */
const SHOWN_LINES = 200

/** Starts recording an emulator. */
export const openScene = (telegram: Emulator, pace: Pace): OpenScene => {
  const transcript = new Transcript(telegram)
  const deliveries: Array<Delivery> = []
  const explained = new WeakSet<Error>()
  let unnamed = 0

  telegram.subscribe((event) => {
    if (event.type === "message_sent" || event.type === "message_edited") deliveries.push(event as Delivery)
  })

  const explain = (thrown: unknown): unknown => {
    const error =
      thrown instanceof Error && Object.isExtensible(thrown) ? thrown : new Error(String(thrown), { cause: thrown })
    if (explained.has(error)) return error
    explained.add(error)
    const lines = transcript.toString().split("\n")
    const shown =
      lines.length > SHOWN_LINES
        ? [`(${lines.length - SHOWN_LINES} earlier lines)`, ...lines.slice(-SHOWN_LINES)]
        : lines
    const { message, stack } = error
    const longer = `${message}\n\nTranscript:\n${shown.join("\n") || "(nothing has happened)"}\n`
    Object.defineProperty(error, "message", { value: longer, configurable: true, writable: true })
    // Some test runners print the stack, which has its own copy of the message.
    if (stack !== undefined && message !== "") error.stack = stack.replace(message, () => longer)
    return error
  }

  const scene: Scene = {
    telegram,
    user: ({ first_name = NAMES[unnamed++] ?? `User ${unnamed}`, ...rest } = {}) =>
      testUser(telegram.user({ first_name, ...rest }), { pace, deliveries, explain }),
    group: telegram.group,
    channel: telegram.channel,
    business: telegram.business,
    directMessages: telegram.directMessages,
    get calls() {
      return telegram.calls.filter(({ method }) => method !== "getUpdates" && method !== "getMe")
    },
    transcript: () => transcript.toString(),
    withTranscript: async (body) => {
      try {
        return await body()
      } catch (error) {
        throw explain(error)
      }
    }
  }
  return { scene, transcript, explain }
}

/** Adds to a scene, keeping getters as getters. */
export const extend = <More extends object>(scene: Scene, more: More): Scene & More =>
  Object.defineProperties(scene, Object.getOwnPropertyDescriptors(more)) as Scene & More
