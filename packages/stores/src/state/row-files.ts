import { builtin } from "../builtin.ts"
import { mapSome } from "./map-some.ts"
import { isHashed, keysOf, nameOf } from "./names.ts"

// The start keeps clear of the names that Windows reserves, such as "con".
const ROW = /^row-([a-z\d_-]+)\.json$/
const DRAFT = /^row-[a-z\d_-]+\.tmp$/

/** A folder with a file for each row, which holds its value. If its name ends in a hash, a line with the key comes first. */
export class RowFiles {
  readonly #fs = builtin("node:fs").promises
  readonly #folder: string

  constructor(folder: string) {
    this.#folder = folder
  }

  async read(key: string): Promise<string | undefined> {
    const name = await nameOf(key)
    try {
      const text = await this.#fs.readFile(this.#pathOf(name), "utf8")
      return isHashed(name) ? text.slice(text.indexOf("\n") + 1) : text
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "ENOENT") return undefined
      throw error
    }
  }

  /** Replaces a row as a whole, or deletes it. A power cut may undo that until `flush`. */
  async write(key: string, value: string | undefined): Promise<void> {
    const name = await nameOf(key)
    if (value === undefined) return this.#fs.rm(this.#pathOf(name), { force: true })
    const draft = this.#pathOf(name, "tmp")
    const file = await this.#fs.open(draft, "w", 0o600)
    try {
      await file.writeFile(isHashed(name) ? `${key}\n${value}` : value)
      await file.datasync()
    } finally {
      await file.close()
    }
    await this.#fs.rename(draft, this.#pathOf(name))
  }

  async flush(): Promise<void> {
    // Windows cannot flush a folder.
    if (process.platform === "win32") return
    const folder = await this.#fs.open(this.#folder, "r")
    await folder.sync().finally(() => folder.close())
  }

  async keys(): Promise<Array<string>> {
    const names = (await this.#fs.readdir(this.#folder)).flatMap((file) => ROW.exec(file)?.[1] ?? [])
    return keysOf(names, async (name) => (await this.#fs.readFile(this.#pathOf(name), "utf8")).split("\n", 1)[0])
  }

  /** Deletes what a crash left half written. */
  async sweep(): Promise<void> {
    const drafts = (await this.#fs.readdir(this.#folder)).filter((file) => DRAFT.test(file))
    await mapSome(drafts, (file) => this.#fs.rm(`${this.#folder}/${file}`, { force: true }))
  }

  #pathOf(name: string, ending: string = "json"): string {
    return `${this.#folder}/row-${name}.${ending}`
  }
}
