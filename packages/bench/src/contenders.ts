/** One way of writing a bot. */
export interface Contender {
  /** Its name for `--only`, and that of its file in a benchmark's folder of `bots`. */
  readonly id: string
  readonly name: string
  /** The subject is judged against the best peer. The floor is what the requests alone cost. */
  readonly role: "subject" | "peer" | "floor"
}

export const TELEFECT: Contender = { id: "telefect", name: "Telefect", role: "subject" }
export const TELEFECT_SQLITE: Contender = { id: "telefect-sqlite", name: "Telefect + SQLite", role: "subject" }
export const GRAMMY: Contender = { id: "grammy", name: "grammY", role: "peer" }
export const GRAMMY_RUNNER: Contender = { id: "grammy-runner", name: "grammY + runner", role: "peer" }
export const FLOOR: Contender = { id: "undici", name: "Bare undici loop", role: "floor" }

export const PEERS: ReadonlyArray<Contender> = [
  GRAMMY,
  GRAMMY_RUNNER,
  { id: "telegraf", name: "Telegraf", role: "peer" },
  { id: "gramio", name: "GramIO", role: "peer" }
]

/** What the command line asks of a benchmark. */
export interface Choice {
  readonly smoke: boolean
  /** Each benchmark has a default of its own. */
  readonly rounds: number | undefined
  readonly only: ReadonlyArray<string> | undefined
  /** The length of the outage. */
  readonly minutes?: number | undefined
}

/** The contenders that `--only` leaves. */
export const chosen = <A extends Contender>(contenders: ReadonlyArray<A>, { only }: Choice): Array<A> =>
  contenders.filter(({ id }) => only?.includes(id) ?? true)
