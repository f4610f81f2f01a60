import type { Message } from "@telefect/api"
import type { Timer } from "@telefect/client"
import type { Dispatcher } from "../lane/dispatcher.ts"
import type { ReadyRule, RuleSet } from "../model/program.ts"
import { Job } from "../turn/job.ts"

const MAX_ITEMS = 10

const messageIn = ({ incoming }: Job): Message => incoming.payload as Message

/** The items of an album as one job, in the place of the first. */
class Album extends Job {
  readonly items: Array<Job> = []
  override isReady = false
  /** An album that no album rule wants is a few ordinary messages. */
  override fallback = this.items

  override rulesIn(set: RuleSet | undefined): ReadonlyArray<ReadyRule> {
    return set?.albums ?? []
  }

  override finish(): void {
    for (const item of this.items) item.finish()
  }

  /** From now on it is the item that has the caption, which knows of all the items. */
  close(): void {
    const sorted = this.items.toSorted((a, b) => messageIn(a).message_id - messageIn(b).message_id)
    const { incoming } = sorted.find((item) => messageIn(item).caption !== undefined) ?? sorted[0]!
    this.incoming = { ...incoming, album: sorted.map(messageIn) }
    this.rows = this.items.flatMap(({ rows }) => rows)
    this.isReady = true
  }
}

/** Gathers the items of albums. Telegram sends them as separate updates, with no count and no mark on the last. */
export class Albums {
  readonly #open = new Map<string, { readonly album: Album; readonly cancel: () => void }>()
  readonly #dispatcher: Dispatcher
  readonly #timer: Timer
  readonly #wait: number

  constructor(dispatcher: Dispatcher, timer: Timer, wait: number) {
    this.#dispatcher = dispatcher
    this.#timer = timer
    this.#wait = wait
  }

  /** Adds a job to its album, which is queued with its first item. Gives `false` for a message that is in none. */
  add(item: Job): boolean {
    const { media_group_id } = messageIn(item)
    if (media_group_id == null) return false
    const key = `${item.incoming.kind} ${item.lane} ${media_group_id}`
    const known = this.#open.get(key)
    const album = known?.album ?? new Album(item.incoming, item.rows)
    known?.cancel()
    this.#open.set(key, { album, cancel: this.#timer.set(this.#wait, () => this.#close(key)) })
    if (album.items.push(item) === MAX_ITEMS) this.#close(key)
    if (known === undefined) this.#dispatcher.queue(album)
    return true
  }

  /** Takes every album as it is, since no more updates will come. */
  closeAll(): void {
    for (const key of this.#open.keys()) this.#close(key)
  }

  #close(key: string): void {
    const { album, cancel } = this.#open.get(key)!
    this.#open.delete(key)
    cancel()
    album.close()
    this.#dispatcher.resume(album)
  }
}
