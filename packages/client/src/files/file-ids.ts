import type { Message } from "@telefect/api"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import type { Method } from "../method.ts"
import type { TelegramError } from "../telegram-error.ts"
import type { Timer } from "../timer.ts"
import { type Attachment, isMediaKind } from "./attachment.ts"
import { originOf } from "./origin.ts"

/** Strings to send in place of files, by the files' paths in the parameters. */
export type Substitutes = ReadonlyMap<string, string>

type Outcome = Effect.Effect<unknown, TelegramError>

/** A reusable file in one call. */
interface Use {
  readonly key: string
  readonly path: string
  readonly role: string
}

const MAX_REMEMBERED = 10_000

// Elsewhere (a chat's photo, a story, a sticker set) Telegram wants an upload, or does not show the id.
const TAKES_IDS = /^(send|edit\w*MessageMedia$)/

const usesIn = (attachments: ReadonlyArray<Attachment>): Array<Use> =>
  attachments.flatMap(({ file, path, role }) => {
    const reuse = originOf(file.file_content)?.reuse
    const kind = role === "cover" ? "photo" : role
    // An id brings its file's name with it.
    return reuse && isMediaKind(kind) ? [{ key: `${kind} ${reuse.key} ${file.file_name}`, path, role }] : []
  })

/** The id that Telegram gave the file, unless it made another kind of it. */
const idIn = (result: unknown, { path, role }: Use): string | undefined => {
  const place = /^(?:media(?:\[(\d+)\])?\.)?\w+$/.exec(path)
  if (place === null) return undefined
  const items = Array.isArray(result) ? result : (result as Message | null)?.paid_media?.paid_media
  const holder = (place[1] === undefined ? result : items?.[Number(place[1])]) as Partial<Message> | null | undefined
  const file =
    role === "cover"
      ? holder?.video?.cover?.at(-1)
      : role === "photo"
        ? (holder?.photo ?? holder?.live_photo?.photo)?.at(-1)
        : holder?.[role as "document"]
  return file?.file_id
}

const refusesId = (error: TelegramError): boolean =>
  error.is("BadFileId") || /FILE_REFERENCE|MEDIA_EMPTY/.test(error.description)

/** One bot's ids of its reusable files. */
export class FileIds {
  readonly #timer: Timer
  /** The least recently used first. `undefined` marks a file whose upload gave no id, so that nobody waits for one. */
  readonly #ids = new Map<string, string | undefined>()
  /** The first uploads that are under way. */
  readonly #uploads = new Map<string, Latch.Latch>()

  constructor(timer: Timer) {
    this.#timer = timer
  }

  /**
   * Makes one attempt, with the ids that are known. It waits, for up to `patience`, for a first upload that another
   * call has under way. That is an attempt too, so a call that waits out a 429 holds up no other.
   */
  attempt(
    method: Method,
    attachments: ReadonlyArray<Attachment>,
    patience: number,
    send: (ids: Substitutes) => Outcome
  ): Outcome {
    const uses = TAKES_IDS.test(method.wire_name) ? usesIn(attachments) : []
    if (uses.length === 0) return send(new Map())
    return Effect.suspend(() => this.#inTurn(uses, this.#timer.now() + patience, send, true))
  }

  #inTurn(uses: ReadonlyArray<Use>, until: number, send: (ids: Substitutes) => Outcome, is_first: boolean): Outcome {
    const left = Math.ceil(until - this.#timer.now())
    const awaited = uses.map(({ key }) => this.#uploads.get(key)).find((upload) => upload !== undefined)
    if (awaited !== undefined && left > 0) {
      const wait = this.#timer.within(left, awaited.await, () => Effect.void)
      return Effect.flatMap(wait, () => this.#inTurn(uses, until, send, is_first))
    }
    const ids = new Map<string, string>()
    for (const { key, path } of uses) {
      const id = this.#ids.get(key)
      if (id !== undefined) ids.set(path, id)
    }
    return Effect.catch(this.#sendAndLearn(uses, ids, send), (error) => {
      if (ids.size === 0 || !refusesId(error)) return Effect.fail(error)
      // Telegram does not say which id it refuses. One that another call has renewed meanwhile is kept.
      for (const { key, path } of uses) if (this.#ids.get(key) === ids.get(path)) this.#ids.delete(key)
      return is_first ? this.#inTurn(uses, until, send, false) : this.#sendAndLearn(uses, new Map(), send)
    })
  }

  #sendAndLearn(uses: ReadonlyArray<Use>, ids: Substitutes, send: (ids: Substitutes) => Outcome): Outcome {
    // All of a call's files are claimed at once, so two albums cannot wait for each other.
    const claimed = uses.filter(({ key }) => !this.#ids.has(key) && !this.#uploads.has(key))
    const ended = Latch.makeUnsafe()
    const claim = Effect.suspend(() => {
      for (const { key } of claimed) this.#uploads.set(key, ended)
      return send(ids)
    })
    return Effect.onExit(claim, (exit) =>
      Effect.sync(() => {
        for (const { key } of claimed) if (this.#uploads.get(key) === ended) this.#uploads.delete(key)
        if (exit._tag === "Success") {
          for (const use of uses) this.#remember(use.key, ids.get(use.path) ?? idIn(exit.value, use))
        }
        ended.openUnsafe()
      })
    )
  }

  #remember(key: string, id: string | undefined): void {
    const kept = id ?? this.#ids.get(key)
    this.#ids.delete(key)
    this.#ids.set(key, kept)
    if (this.#ids.size > MAX_REMEMBERED) this.#ids.delete(this.#ids.keys().next().value!)
  }
}
