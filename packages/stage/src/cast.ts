// The same people are on a stage and in the tests that it exports.

/** The stage's bot. */
export const BOT: { readonly username: string; readonly first_name: string } = {
  username: "playground_bot",
  first_name: "Playground Bot"
}

/** The stage's users, in the order they are made. The first owns the group. */
export const PEOPLE: ReadonlyArray<{ readonly first_name: string; readonly language_code?: string }> = [
  { first_name: "Ann", language_code: "en-US" },
  { first_name: "Bob", language_code: "de" },
  { first_name: "Cleo" }
]

export const GROUP_TITLE = "Tea Club"
