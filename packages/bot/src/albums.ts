import type { Message } from "@telefect/api"
import type { Timer } from "@telefect/client"
import type { Incoming } from "./incoming.ts"

const MAX_ITEMS = 10

/** The items of one album, as far as they have come. */
export interface Album<Item> {
  readonly items: Array<Item>
  isWhole: boolean
}

/** Gathers the items of albums. Telegram sends them as separate updates, with no count and no mark on the last. */
export class Albums<Item extends { readonly incoming: Incoming }> {
  readonly #open = new Map<string, { readonly album: Album<Item>; cancel: () => void }>()
  readonly #timer: Timer
  readonly #wait: number
  readonly #onWhole: (album: Album<Item>) => void

  constructor(timer: Timer, wait: number, onWhole: (album: Album<Item>) => void) {
    this.#timer = timer
    this.#wait = wait
    this.#onWhole = onWhole
  }

  /** Adds an item to its album, and gives that. Gives undefined for a message that is in none. */
  add(item: Item): Album<Item> | undefined {
    const { kind, lane, payload } = item.incoming
    const { media_group_id } = payload as Message
    if (media_group_id == null) return undefined
    const key = `${kind} ${lane} ${media_group_id}`
    const known = this.#open.get(key)
    const album = known?.album ?? { items: [], isWhole: false }
    known?.cancel()
    album.items.push(item)
    this.#open.set(key, { album, cancel: this.#timer.set(this.#wait, () => this.#close(key)) })
    if (album.items.length === MAX_ITEMS) this.#close(key)
    return album
  }

  /** Takes every album as it is, since no more updates will come. */
  closeAll(): void {
    for (const key of this.#open.keys()) this.#close(key)
  }

  #close(key: string): void {
    const { album, cancel } = this.#open.get(key)!
    this.#open.delete(key)
    cancel()
    album.isWhole = true
    this.#onWhole(album)
  }
}

/** An album as one update: the item that has the caption, which knows of all the items. */
export const asOneUpdate = (items: ReadonlyArray<{ readonly incoming: Incoming }>): Incoming => {
  const messageOf = ({ payload }: Incoming): Message => payload as Message
  const sorted = items
    .map(({ incoming }) => incoming)
    .toSorted((a, b) => messageOf(a).message_id - messageOf(b).message_id)
  return {
    ...(sorted.find((item) => messageOf(item).caption !== undefined) ?? sorted[0]!),
    album: sorted.map(messageOf)
  }
}
