import { memoryStore } from "telefect/testing"

/** A store in memory whose commits a test can see, count and break. */
export const watchedStore = ({ is_async = false } = {}) => {
  const inner = memoryStore()
  const rows = new Map<string, string>()
  const control = {
    rows,
    /** The keys that each commit wrote, but for the engine's own bookkeeping. */
    commits: [] as Array<Array<string>>,
    reads: [] as Array<string>,
    /** `"all"`: it is down. `"commit"`: its disk is full. `"answer"`: the next commit lands, but its answer is lost. */
    failing: undefined as "all" | "commit" | "answer" | undefined,
    /** Whether a second claim succeeds, as when the first one's connection is lost. */
    forgetsClaims: false,
    keys: (prefix: string) => [...rows.keys()].filter((key) => key.startsWith(prefix)),
    connect: (bot_id: number) => control.store.open(bot_id),
    store: {
      keeps: "everything" as const,
      open: (bot_id: number) => {
        const connection = inner.open(bot_id)
        const guarded = (run) => (argument?) => {
          const call = () => {
            if (control.failing === "all") throw new Error("connection refused")
            return run(argument)
          }
          return is_async
            ? Promise.resolve()
                .then(call)
                .then((result) => result)
            : call()
        }
        return {
          get: guarded((key) => (control.reads.push(key), connection.get(key))),
          scan: guarded(connection.scan),
          claim: guarded(() => control.forgetsClaims || connection.claim()),
          close: connection.close,
          commit: guarded((commit) => {
            if (control.failing === "commit") throw new Error("database or disk is full")
            if (!connection.commit(commit)) return false
            for (const [key, value] of commit.writes)
              void (value === undefined ? rows.delete(key) : rows.set(key, value))
            control.commits.push(commit.writes.map(([key]: [string]) => key).filter((key: string) => key.includes(":")))
            if (control.failing !== "answer") return true
            control.failing = undefined
            throw new Error("connection reset")
          })
        }
      }
    }
  }
  return control
}
