const sources = import.meta.glob<string>(["../../../examples/*.ts", "!**/*.test.ts"], {
  query: "?raw",
  import: "default",
  eager: true
})

/** What the first few are called, in the order to meet them. Any other goes by its file's name. */
const TITLES = new Map([
  ["hello", "Hello"],
  ["config", "Rules as configuration"],
  ["commands", "Commands"],
  ["shop", "Shop: menus and flows"],
  ["assistant", "Streaming assistant"],
  ["inline", "Inline mode"]
])

/** A file of the repository's `examples` folder. */
export interface Example {
  readonly id: string
  readonly title: string
  readonly code: string
}

const rank = ({ id }: Example) => (TITLES.has(id) ? [...TITLES.keys()].indexOf(id) : TITLES.size)

export const examples: ReadonlyArray<Example> = Object.entries(sources)
  .map(([path, code]) => {
    const id = path.slice(path.lastIndexOf("/") + 1).split(".")[0]!
    return { id, title: TITLES.get(id) ?? id[0]!.toUpperCase() + id.slice(1), code }
  })
  .toSorted((a, b) => rank(a) - rank(b))
