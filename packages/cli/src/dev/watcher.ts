// Files are polled. Change events get lost on saves by rename, in containers and on network drives, and a bot has few files.
import { readdirSync, statSync } from "node:fs"

const MISSING = "missing"
/** For how many looks a file may be gone, as in the middle of a save or a checkout, before that counts as a change. */
const PATIENCE = 10

const stampOf = (path: string): { readonly stamp: string; readonly at: number } => {
  try {
    const stats = statSync(path)
    if (!stats.isDirectory()) return { stamp: `${stats.ino} ${stats.size} ${stats.ctimeMs}`, at: stats.ctimeMs }
    // Editors keep their own files beside the user's.
    const names = readdirSync(path).filter((name) => !/^[.#]|~$/.test(name))
    return { stamp: `/${names.join("/")}`, at: 0 }
  } catch {
    return { stamp: MISSING, at: 0 }
  }
}

/** Knows whether some files have changed since they were read. */
export class Watcher {
  #read = new Map<string, string>()
  #seen = ""
  #stillFor = 0

  /** Sets the files to watch, which were read from the time `since` on. One that was saved meanwhile counts as changed. */
  watch(paths: Iterable<string>, since: number): void {
    const stampWhenRead = (path: string): string => {
      const { stamp, at } = stampOf(path)
      return this.#read.get(path) ?? (at > since ? "unknown" : stamp)
    }
    this.#read = new Map([...paths].map((path) => [path, stampWhenRead(path)]))
  }

  /** Takes a look. True once for each change, when the files have stopped changing. */
  hasChanged(): boolean {
    const now = new Map([...this.#read.keys()].map((path) => [path, stampOf(path).stamp]))
    const seen = [...now.values()].join("\n")
    this.#stillFor = seen === this.#seen ? this.#stillFor + 1 : 0
    this.#seen = seen
    const changed = [...now].filter(([path, stamp]) => this.#read.get(path) !== stamp)
    const is_gone = changed.some(([, stamp]) => stamp === MISSING)
    if (changed.length === 0 || this.#stillFor < (is_gone ? PATIENCE : 1)) return false
    this.#read = now
    return true
  }
}
