import type { StoreEntry } from "@telefect/bot"
import { allRows, type Checks, type Row, same, write } from "./trial.ts"

const ROUNDS = 15

/** What a store that keeps everything does with transactions. */
export const commitChecks: Checks = {
  "commits only if every expectation holds, and otherwise changes nothing": async ({ start }) => {
    const connection = await start()
    const before: Array<Row> = [
      ["a", '"x"'],
      ["b", "2"]
    ]
    await write(connection, before)
    const writes: Array<StoreEntry> = [
      ["a", "3"],
      ["b", undefined],
      ["c", "4"]
    ]
    const wrong: Array<StoreEntry> = [
      ["a", '"y"'],
      ["a", '"X"'],
      ["a", '"x" '],
      ["a", undefined],
      ["c", "null"],
      ["A", '"x"']
    ]
    for (const entry of wrong) {
      const what = `a commit that wrongly expects ${JSON.stringify(entry)}`
      same(`The result of ${what}`, await connection.commit({ expect: [["b", "2"], entry], writes }), false)
      same(`The rows after ${what}`, await allRows(connection), before)
    }
    const expect: Array<StoreEntry> = [...before, ["c", undefined]]
    same("The result of a commit whose expectations hold", await connection.commit({ expect, writes }), true)
    same("The rows", await allRows(connection), [
      ["a", "3"],
      ["c", "4"]
    ])
  },

  "lets one of several commits through that expect the same, of a row that is absent too": async ({ open }) => {
    const connections = [await open(), await open(), await open()]
    for (let round = 0; round < ROUNDS; round++) {
      const key = `owner${round}`
      let value: string | undefined
      for (const step of [1, 2]) {
        // Each asks twice, as the engine does when it has given up on an answer.
        const results = await Promise.all(
          [...connections, ...connections].map(async (connection, index) =>
            connection.commit({ expect: [[key, value]], writes: [[key, `${step}${index}`]] })
          )
        )
        same(`The number of commits that found ${value ?? "no value"}`, results.filter(Boolean).length, 1)
        value = `${step}${results.indexOf(true)}`
        same("The value that the winner wrote", await connections[0]!.get(key), value)
      }
    }
  },

  "lets one of two commits through that each expect what the other changes": async ({ open }) => {
    const [first, second] = [await open(), await open()]
    for (let round = 0; round < ROUNDS; round++) {
      const results = await Promise.all([
        first.commit({ expect: [[`a${round}`, undefined]], writes: [[`b${round}`, "1"]] }),
        second.commit({ expect: [[`b${round}`, undefined]], writes: [[`a${round}`, "1"]] })
      ])
      same("The number of commits that went through", results.filter(Boolean).length, 1)
    }
  },

  "never shows a part of a commit": async ({ open, start }) => {
    const [writer, reader] = [await start(), await open()]
    const keys = Array.from({ length: 20 }, (_, index) => `i:${index}`)
    for (let round = 0; round < ROUNDS; round++) {
      const look = async (): Promise<void> => {
        for (let looks = 0; looks < 5; looks++) {
          const rows = await allRows(reader)
          const count = rows.filter(([, value]) => value === `${round}`).length
          if (count > 0) same("The number of a commit's rows that a scan shows", count, keys.length)
        }
      }
      await Promise.all([
        write(
          writer,
          keys.map((key) => [key, `${round}`])
        ),
        look()
      ])
    }
  }
}
