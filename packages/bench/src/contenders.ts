/** One way of writing a bot. */
export interface Contender {
  /** The name of its file in each folder of `bots`. */
  readonly id: string
  readonly name: string
  /** The subject is judged against the best peer. The floor is what the requests alone cost. */
  readonly role: "subject" | "peer" | "floor"
}

export const CONTENDERS: ReadonlyArray<Contender> = [
  { id: "telefect", name: "Telefect", role: "subject" },
  { id: "grammy", name: "grammY", role: "peer" },
  { id: "grammy-runner", name: "grammY + runner", role: "peer" },
  { id: "telegraf", name: "Telegraf", role: "peer" },
  { id: "gramio", name: "GramIO", role: "peer" },
  { id: "undici", name: "Bare undici loop", role: "floor" }
]
