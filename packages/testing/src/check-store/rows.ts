import { allRows, type Checks, type Row, same, sorted, write } from "./trial.ts"

const PRINTABLE = Array.from({ length: 95 }, (_, index) => String.fromCharCode(32 + index))

const ALIKE = ["a", "A", "a ", "a  ", " a", "a.", "a:", "a__", "a_3a", "a%", "10", "9", "09"]
const SPECIAL_NAMES = [".", "..", "../a", "con", "nul", "__proto__", "constructor"]
const SYNTAX = ["', ''); --", "\\'", "$1", "?", "[a", "(a", "-", "+"]

const AWKWARD_KEYS = [
  ...PRINTABLE.map((char) => `s:${char}`),
  ...ALIKE,
  ...SPECIAL_NAMES,
  ...SYNTAX,
  ...["a", "b", "B"].flatMap((last) => [`s:${"k".repeat(509)}${last}`, `${"/".repeat(511)}${last}`])
]

const ODD_JSON = ['""', "0", "null", "false", "1.0", "12345678901234567890", '{"b":1,"a":2}', '{ "a" :\n[ ] } ']
const ODD_TEXTS = ["Привет 😀 \u2028 é e\u0301", "\0 \ud800", "'); DROP TABLE a; -- \\' \\\\ $1 $$ ? %s"]
const AWKWARD_VALUES = [...ODD_JSON, ...ODD_TEXTS.map((text) => JSON.stringify(text))]

/** What every store does with rows. */
export const rowChecks: Checks = {
  "reads what was last written, and nothing once it is deleted": async ({ start }) => {
    const connection = await start()
    same("A new store's rows", await allRows(connection), [])
    await write(connection, [])
    for (const key of ["format", "s:visits:c1"]) {
      for (const value of [undefined, "1", "2", "2", undefined, "3"]) {
        await write(connection, [[key, value]])
        same(`The value of "${key}"`, await connection.get(key), value)
      }
    }
  },

  "tells all keys apart, and scans them in the order of their bytes": async ({ start }) => {
    const connection = await start()
    const rows = AWKWARD_KEYS.map((key, index): Row => [key, `${index}`])
    await write(connection, rows)
    const values = await Promise.all(rows.map(async ([key]) => connection.get(key)))
    for (const [index, [key, value]] of rows.entries()) same(`The value of "${key}"`, values[index], value)
    same("The rows", await allRows(connection), sorted(rows))
    await connection.close()
    same("The rows, to a new connection,", await allRows(await start()), sorted(rows))
  },

  "scans from the first bound, up to the second, and no further than the limit": async ({ start }) => {
    const connection = await start()
    await write(
      connection,
      ["t:4", "t:2", "t;", "t:3", "t:1", "t"].map((key) => [key, "0"])
    )
    const ranges = [
      ["t:2", "t:4", 10, ["t:2", "t:3"]],
      ["t:", "t;", 3, ["t:1", "t:2", "t:3"]],
      ["t:2 ", "t;", 10, ["t:3", "t:4"]],
      ["t:2", "t:2", 10, []],
      ["t:3", "t:1", 10, []]
    ] as const
    for (const [from, to, limit, keys] of ranges) {
      const rows = await connection.scan({ from, to, limit })
      same(
        `The first ${limit} keys from "${from}" to "${to}"`,
        rows.map(([key]) => key),
        keys
      )
    }
  },

  "gives values back to the letter, up to 4 MiB": async ({ start }) => {
    const connection = await start()
    const largest = `"${"0123456789abcde'".repeat(2 ** 18).slice(2)}"`
    const rows = [...AWKWARD_VALUES, largest].map((value, index): Row => [`s:${index}`, value])
    await write(connection, rows)
    for (const [key, value] of rows) same(`The value of "${key}"`, await connection.get(key), value)
    same("The rows", await allRows(connection), sorted(rows))
  },

  "takes a large commit": async ({ start, keeps }) => {
    const connection = await start()
    const length = keeps === "everything" ? 9000 : 200
    const rows = Array.from({ length }, (_, index): Row => [`i:${index}`, `${index}`])
    await write(connection, rows)
    same("The rows", await allRows(connection), sorted(rows))
    await write(
      connection,
      rows.map(([key]) => [key, undefined])
    )
    same("The rows, once deleted,", await allRows(connection), [])
  },

  "keeps each bot's rows apart": async ({ start }) => {
    // The same in 32 bits, and one the start of another.
    const ids = [1, 11, 2 ** 32 + 1]
    const connections = await Promise.all(ids.map((id) => start(id)))
    const rowsOf = (id: number): Array<Row> => [
      ["format", `${id}`],
      ["s:a", `${id}`]
    ]
    for (const [index, id] of ids.entries()) await write(connections[index]!, rowsOf(id))
    await write(connections[0]!, [
      ["format", undefined],
      ["s:a", undefined]
    ])
    for (const [index, id] of ids.entries())
      same(`The rows of bot ${id}`, await allRows(connections[index]!), index === 0 ? [] : rowsOf(id))
  }
}
