import { Check } from "@telefect/client"

/** Where in a database the rows go. */
export interface TableOptions {
  /** Created if it is missing. Any number of bots can share it. Default: `"telefect"`. */
  readonly table?: string | undefined
}

// Lower case only, because databases disagree on whether case matters.
const NAME = /^(?!sqlite_)[a-z_][a-z\d_]{0,47}$/

const options = Check.group({
  table: Check.orElse(
    Check.when<string>(
      'up to 48 of a-z, 0-9 and _, starting with neither a digit nor "sqlite_"',
      (value) => typeof value === "string" && NAME.test(value)
    ),
    "telefect"
  )
})

/** The table's name, which is safe to put between any quotes of SQL. */
export const tableOf = (given: TableOptions | undefined): string => options(given, "options").table
