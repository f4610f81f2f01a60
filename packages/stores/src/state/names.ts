import { mapSome } from "./map-some.ts"

const PRINTABLE = /^[ -~]*$/

/** Short enough, with what is put around it, for any file system and for a column of 255 characters. */
const LONGEST = 120

const hex = (code: number): string => code.toString(16).padStart(2, "0")

/**
 * A key as a name of a-z, 0-9, - and _, which no other key has, even where case is ignored. A long one ends in a hash,
 * and cannot be turned back.
 */
export const nameOf = async (key: string): Promise<string> => {
  if (!PRINTABLE.test(key)) throw new RangeError("A store's key must be printable ASCII.")
  const name = key.replace(/[^a-z\d-]/g, (char) => (char === ":" ? "__" : `_${hex(char.charCodeAt(0))}`))
  if (name.length <= LONGEST) return name
  const hash = new Uint8Array(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(key)))
  return `${name.slice(0, 60)}-${Array.from(hash, hex).join("")}`
}

/** Whether a name ends in a hash. Those are longer than any that does not. */
export const isHashed = (name: string): boolean => name.length > LONGEST

/** The key that a name without a hash stands for. */
const keyOf = (name: string): string =>
  name.replace(/_(_|[\da-f]{2})/g, (_, code: string) =>
    code === "_" ? ":" : String.fromCharCode(Number.parseInt(code, 16))
  )

/**
 * The keys that these names stand for. `keyInside` reads that of a hashed one from its value. A stray or damaged name is
 * passed over, since it would otherwise fail every scan.
 */
export const keysOf = async (
  names: ReadonlyArray<string>,
  keyInside: (name: string) => Promise<string | undefined>
): Promise<Array<string>> => {
  const keys = await mapSome(names, async (name) => {
    const key = isHashed(name) ? await keyInside(name) : keyOf(name)
    return key !== undefined && PRINTABLE.test(key) && (await nameOf(key)) === name ? [key] : []
  })
  return keys.flat()
}
