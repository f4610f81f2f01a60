import type { Message } from "@telefect/api"
import type * as Effect from "effect/Effect"
import type { Log } from "../env/log.ts"
import type { Journal } from "./journal.ts"
import { PREFIX, under } from "./keys.ts"

/**
 * The groups that have become supergroups. Their rows stay under the old id, for which the new one stands from then on.
 * Nothing is copied, so a turn that is still under way in the old chat loses nothing.
 */
export class Supergroups {
  readonly #journal: Journal
  readonly #log: Log
  readonly #old_ids = new Map<number, number>()
  readonly #new_ids = new Map<number, number>()

  constructor(journal: Journal, log: Log) {
    this.#log = log
    this.#journal = journal
  }

  load(): Effect.Effect<void> {
    return this.#journal.each(under(PREFIX.supergroup), ([key, value]) => {
      const ids = [value, key.slice(PREFIX.supergroup.length)]
      if (ids.every((id) => /^-?[1-9]\d{0,15}$/.test(id))) return this.#add(Number(ids[0]), Number(ids[1]))
      this.#log.write(
        "Error",
        `The store's row "${key}" is damaged, so the supergroup ${ids[1]} goes on without the sessions and timers that it had as a group. To get them back, set that row to the group's old id and restart.`
      )
    })
  }

  /** Notes either of the two service messages that tell of the change. */
  notice({ chat, migrate_to_chat_id, migrate_from_chat_id }: Message): void {
    if (migrate_to_chat_id === undefined && migrate_from_chat_id === undefined) return
    const [old_id, new_id] = [migrate_from_chat_id ?? chat.id, migrate_to_chat_id ?? chat.id]
    if (!Number.isSafeInteger(old_id) || !Number.isSafeInteger(new_id) || this.#old_ids.has(new_id)) return
    this.#add(old_id, new_id)
    this.#journal.writeLazily([[`${PREFIX.supergroup}${new_id}`, `${old_id}`]])
  }

  /** The id that a chat's rows are kept under. */
  stored(chat_id: number): number {
    return this.#old_ids.get(chat_id) ?? chat_id
  }

  /** The id that a chat has now. */
  current(chat_id: number): number {
    return this.#new_ids.get(chat_id) ?? chat_id
  }

  #add(old_id: number, new_id: number): void {
    this.#old_ids.set(new_id, old_id)
    this.#new_ids.set(old_id, new_id)
  }
}
