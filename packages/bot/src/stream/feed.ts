import type { FormattedText } from "@telefect/api"
import { Check } from "@telefect/client"
import { isBlank, type TextPart } from "@telefect/content"
import * as Effect from "effect/Effect"
import * as Latch from "effect/Latch"
import * as Predicate from "effect/Predicate"
import { MESSAGE_BREAK } from "../model/stream.ts"
import type { Sink } from "../source/reader.ts"
import { type Finished, isEmpty, type Page, type Pager } from "./page.ts"

/** With this many pages waiting for Telegram, the source waits too, so that an endless one cannot fill the memory. */
const MAX_BACKLOG = 8
const SLICE = 65_536

const isFormatted = (piece: unknown): piece is FormattedText =>
  Predicate.isObject(piece) && typeof piece.text === "string" && Array.isArray(piece.entities ?? [])

const notText = (piece: unknown): TypeError =>
  new TypeError(
    ArrayBuffer.isView(piece)
      ? "A stream gave bytes, and ctx.replyWithStream takes text. Decode them, as in body.pipeThrough(new TextDecoderStream())."
      : `A stream gave ${Check.show(piece)}, and ctx.replyWithStream takes strings, formatted text and MESSAGE_BREAK. Map each item to its text first.`
  )

/** What has been read from the source and not yet written to the chat. */
export class Feed {
  /** Opens when there is something new for the writer. */
  readonly news: Latch.Latch = Latch.makeUnsafe()
  /** Whether the page that is being written differs from its last preview. */
  has_changed = true
  has_ended = false
  readonly #pager: Pager
  readonly #backlog: Array<Page> = []
  readonly #room = Latch.makeUnsafe(true)
  /** The first half of a surrogate pair. Telegram refuses it alone. */
  #half = ""

  constructor(makePager: (finished: Finished) => Pager) {
    this.#pager = makePager((page) => {
      if (!isEmpty(page) && this.#backlog.push(page) >= MAX_BACKLOG) this.#room.closeUnsafe()
    })
  }

  readonly sink: Sink = (piece) =>
    Effect.suspend(() => {
      const had_changed = this.has_changed
      if (typeof piece === "string") {
        const text = this.#half + piece
        this.#half = /^[\ud800-\udbff]$/.test(text.slice(-1)) ? text.slice(-1) : ""
        this.#write(text.slice(0, text.length - this.#half.length).toWellFormed())
      } else if (isFormatted(piece)) this.#write({ text: piece.text.toWellFormed(), entities: piece.entities ?? [] })
      else if (Predicate.isTagged(piece, MESSAGE_BREAK._tag)) this.#pager.flush()
      else if (piece != null) throw notText(piece)
      // Only now, with the pager at rest, since the writer may run at once.
      if (this.has_changed !== had_changed || this.has_finished_page) this.news.openUnsafe()
      return this.#room.await
    })

  get has_finished_page(): boolean {
    return this.#backlog.length > 0
  }

  /** The oldest finished page. */
  take(): Page | undefined {
    const page = this.#backlog.shift()
    if (this.#backlog.length < MAX_BACKLOG) this.#room.openUnsafe()
    return page
  }

  /** The page that is being written. Asking may finish others, which come before it. */
  current(): Page {
    return this.#pager.current()
  }

  /** No more will come. */
  end(): void {
    if (this.has_ended) return
    this.#pager.flush()
    this.has_ended = true
    this.news.openUnsafe()
  }

  #write(piece: string | TextPart): void {
    if (typeof piece !== "string") this.#pager.write(piece)
    // In slices, or each page of a huge piece would copy all the rest of it.
    else for (let at = 0; at < piece.length; at += SLICE) this.#pager.write(piece.slice(at, at + SLICE))
    this.has_changed ||= !isBlank(typeof piece === "string" ? piece : piece.text)
  }
}
