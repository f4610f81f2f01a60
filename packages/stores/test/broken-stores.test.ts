import type { Store, StoreConnection } from "telefect"
import { checkStore, memoryStore } from "telefect/testing"
import { expect, it } from "vitest"

type Flaw = (sound: StoreConnection) => Partial<StoreConnection>

const flawed = (flaw: Flaw) => (): Store => {
  const store = memoryStore()
  return {
    keeps: "everything",
    open: async (bot_id) => {
      const sound = await store.open(bot_id)
      return { ...sound, ...flaw(sound) }
    }
  }
}

const changingWrites = (change) =>
  flawed((sound) => ({ commit: ({ expect, writes }) => sound.commit({ expect, writes: change(writes) }) }))

const changingValues = (change) =>
  changingWrites((writes) => writes.map(([key, value]) => [key, value && change(value)]))

const changingKeys = (change) =>
  flawed((sound) => ({
    get: (key) => sound.get(change(key)),
    commit: ({ expect, writes }) => sound.commit({ expect, writes: writes.map(([key, value]) => [change(key), value]) })
  }))

const changingRange = (change) => flawed((sound) => ({ scan: (range) => sound.scan({ ...range, ...change(range) }) }))

const holds = (sound: StoreConnection, expected) => expected.every(([key, value]) => sound.get(key) === value)

/** A mistake that a real store could make, and words from the name of the check that is there to find it. */
const BROKEN: Array<[mistake: string, check: string, make: () => Store]> = [
  ["never deletes", "once it is deleted", changingWrites((writes) => writes.filter(([, value]) => value))],
  ["gives null for no value", "once it is deleted", flawed((sound) => ({ get: (key) => sound.get(key) ?? null }))],
  ["ignores the case of keys", "tells all keys apart", changingKeys((key) => key.toLowerCase())],
  ["ignores spaces at the end of keys", "tells all keys apart", changingKeys((key) => key.trimEnd())],
  ["cuts keys at 255", "tells all keys apart", changingKeys((key) => key.slice(0, 255))],
  [
    "sorts as a language does",
    "order of their bytes",
    flawed((sound) => ({ scan: async (range) => (await sound.scan(range)).toSorted(([a], [b]) => a.localeCompare(b)) }))
  ],
  ["includes the upper bound", "scans from", changingRange(({ to }) => ({ to: `${to} ` }))],
  ["leaves out the lower bound", "scans from", changingRange(({ from }) => ({ from: `${from} ` }))],
  ["ignores the limit", "scans from", changingRange(() => ({ limit: Infinity }))],
  ["rewrites JSON", "to the letter", changingValues((value) => JSON.stringify(JSON.parse(value)))],
  ["cuts values at 64 KiB", "to the letter", changingValues((value) => value.slice(0, 65_535))],
  ["cannot hold emoji", "to the letter", changingValues((value) => value.replace(/[^\0-\uffff]/gu, "?"))],
  ["takes only 1,000 rows", "large commit", changingWrites((writes) => writes.slice(0, 1000))],
  [
    "keeps a bot's id in 32 bits",
    "each bot's rows",
    () => {
      const store = memoryStore()
      return { keeps: "everything", open: (bot_id) => store.open(bot_id | 0) }
    }
  ],
  ["grants every claim", "gives the claim", flawed(() => ({ claim: () => true }))],
  ["keeps the claim after closing", "gives the claim", flawed(() => ({ close: () => {} }))],
  ["grants every claim at set-up", "several connections at once", flawed(() => ({ claim: () => true }))],
  [
    "caches a row's absence",
    "next holder",
    flawed((sound) => {
      const cache = new Map()
      return { get: (key) => (cache.has(key) ? cache : cache.set(key, sound.get(key))).get(key) }
    })
  ],
  [
    "ignores expectations",
    "only if every expectation",
    flawed((sound) => ({ commit: ({ writes }) => sound.commit({ expect: [], writes }) }))
  ],
  [
    "writes although it says no",
    "only if every expectation",
    flawed((sound) => ({ commit: (commit) => sound.commit(commit) || !sound.commit({ ...commit, expect: [] }) }))
  ],
  ...["one of several commits", "one of two commits"].map((check): (typeof BROKEN)[number] => [
    "checks, and writes later",
    check,
    flawed((sound) => ({
      commit: async ({ expect, writes }) => (await holds(sound, expect)) && sound.commit({ expect: [], writes })
    }))
  ]),
  [
    "writes row by row",
    "a part of a commit",
    flawed((sound) => ({
      commit: async ({ expect, writes }) => {
        if (!holds(sound, expect)) return false
        for (const entry of writes) await sound.commit({ expect: [], writes: [entry] })
        return true
      }
    }))
  ],
  ["forgets all on closing", "random commits", () => ({ keeps: "everything", open: (id) => memoryStore().open(id) })]
]

it.each(BROKEN)("a store that %s fails the check of %j", async (_, words, make) => {
  const [check, ...others] = checkStore(make).filter(({ name }) => name.includes(words))
  expect(others).toEqual([])
  await expect(check!.run()).rejects.toThrow(/ should be .+, but is /s)
})

it("every check has a broken store that it finds, and passes the store that they are made from", async () => {
  const checks = checkStore(flawed(() => ({})))
  expect(checks.filter(({ name }) => !BROKEN.some(([, words]) => name.includes(words)))).toEqual([])
  for (const { run } of checks) await run()
})

it("names a wrong use", async () => {
  expect(() => checkStore(memoryStore() as never)).toThrow("makeStore must be a function that makes an empty store")
  await expect(checkStore(memoryStore, { keeps: "state" })[0]!.run()).rejects.toThrow('pass { keeps: "everything" }')
})
