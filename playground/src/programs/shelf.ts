import * as Predicate from "effect/Predicate"
import { type Example, examples } from "./examples.ts"
import { saved } from "./saved.ts"

/** Code that can be opened. Editing an example or a link makes a draft of it, so neither ever replaces one. */
export interface Program {
  /** `example:…`, `draft:…` or `link`. */
  readonly key: string
  readonly title: string
  readonly code: string
  /** Code from a link is `"unread"` until the visitor runs it, and `"shared"` from then on. */
  readonly trust: "own" | "shared" | "unread"
}

const DRAFT = "draft:"

export const isDraft = ({ key }: Program): boolean => key.startsWith(DRAFT)

const fromExample = ({ id, title, code }: Example): Program => ({ key: `example:${id}`, title, code, trust: "own" })

export const examplePrograms: ReadonlyArray<Program> = examples.map(fromExample)

export const fromLink = (code: string): Program => ({ key: "link", title: "Shared bot", code, trust: "unread" })

/** The drafts that the browser would not keep. They last as long as the page. */
const unsaved = new Map<string, Program>()

export const hasUnsaved = (): boolean => unsaved.size > 0

const readDraft = (key: string): Program | undefined => {
  const draft = unsaved.get(key) ?? saved.get(key)
  if (!Predicate.isObject(draft) || typeof draft.code !== "string") return undefined
  const trust = draft.trust === "own" || draft.trust === "shared" ? draft.trust : "unread"
  return { key, title: String(draft.title), code: draft.code, trust }
}

/** Newest first. */
export const drafts = (): Array<Program> =>
  [...new Set([...saved.keys(DRAFT), ...unsaved.keys()])]
    .toSorted()
    .toReversed()
    .flatMap((key) => readDraft(key) ?? [])

export const findProgram = (key: unknown): Program | undefined =>
  [...examplePrograms, ...drafts()].find((program) => program.key === key)

const newDraft = (from: Program): Program => {
  const taken = new Set(drafts().map(({ title }) => title))
  const stem = from.title.replace(/ \(draft \d+\)$/, "")
  let number = 1
  while (taken.has(`${stem} (draft ${number})`)) number++
  const key = `${DRAFT}${Date.now()}-${crypto.getRandomValues(new Uint32Array(1))[0]}`
  return { ...from, key, title: `${stem} (draft ${number})` }
}

/** Saves a change as a draft, and gives that. If another tab has changed the draft meanwhile, both versions are kept. */
export const saveChange = (before: Program, change: Partial<Pick<Program, "code" | "trust">>): Program => {
  const is_in_place = isDraft(before) && readDraft(before.key)?.code === before.code
  const draft = { ...(is_in_place ? before : newDraft(before)), ...change }
  if (saved.set(draft.key, draft)) unsaved.delete(draft.key)
  else unsaved.set(draft.key, draft)
  return draft
}

export const deleteDraft = ({ key }: Program): void => {
  unsaved.delete(key)
  saved.remove(key)
}
