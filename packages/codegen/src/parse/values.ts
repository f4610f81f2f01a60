import { CodegenError } from "../error.ts"
import { evaluate, INTEGER } from "./numbers.ts"
import { sentences } from "./sections.ts"

const QUOTED = /[“"]([^”"]+)[”"]/g
const EMPHASISED = /⟨([a-z][a-z\d_]*)⟩/g
const ONLY_STRING = /\b(?:always|must be) [“"⟨]([^”"⟩]+)[”"⟩]\.?$/i

// What stands before the first quotation decides whether a sentence lists a field's values or merely mentions some.
const OPENS_LIST = /(?:\b(?:one of:?|either|can be|must be|pass)|,) $/i
const OPENS_MENTION = /\bfor example\b|\be\.g\.|\b(?:for|other than) $/i
const OPEN_ENDED = /\betc\b|\bor (?:any )?(?:an)?other\b|\band (?:others|so on)\b/i

/** Every value of a string field, if its description gives them all. Examples and conditions do not count. */
export function stringValues(description: string): Array<string> | undefined {
  return theOnly(sentences(description).map(stringsIn))
}

/** Every value of an integer field, if its description gives them all. */
export function integerValues(description: string): Array<number> | undefined {
  return theOnly(sentences(description).map(integersIn))
}

function stringsIn(sentence: string): Array<string> | undefined {
  const only = sentence.match(ONLY_STRING)?.[1]
  if (only !== undefined) return /\b(?:if|when|for)\b.*\b(?:always|must be)\b/i.test(sentence) ? undefined : [only]
  if (/^Choose one\b/.test(sentence)) {
    const choices = captures(sentence, EMPHASISED)
    if (choices.length < 2) throw unreadable(sentence)
    return choices
  }

  const listing = sentence.replace(/, defaults to .*/, "")
  const quoted = captures(listing, QUOTED)
  if (quoted.length < 2) {
    if (/\b(?:be|currently,?) one of\b/i.test(sentence)) throw unreadable(sentence)
    return undefined
  }
  const opening = listing.slice(0, listing.search(QUOTED))
  if (OPENS_MENTION.test(opening) || OPEN_ENDED.test(listing)) return undefined
  if (!OPENS_LIST.test(opening)) throw unreadable(sentence)
  return [...new Set(quoted)]
}

function integersIn(sentence: string): Array<number> | undefined {
  const bare = sentence.replace(/ \([^)]*\)/g, "").replace(/\.$/, "")
  const only = bare.match(/(?:^Always|\bmust always be) (\d+)(?: if specified)?$/)?.[1]
  if (only !== undefined) return [Number(only)]

  const items = bare.match(/\bone of (-?\d.*)$/i)?.[1]?.split(/,? or |, /)
  if (items?.some((item) => !new RegExp(`^${INTEGER}$`).test(item))) throw unreadable(sentence)
  return items?.map(evaluate)
}

function captures(text: string, pattern: RegExp): Array<string> {
  return [...text.matchAll(pattern)].flatMap((match) => match.slice(1))
}

function theOnly<A>(lists: ReadonlyArray<Array<A> | undefined>): Array<A> | undefined {
  const found = lists.filter((list) => list !== undefined)
  if (found.length > 1) {
    throw new CodegenError("its description lists values twice. Teach parse/values.ts which list counts.")
  }
  return found[0]
}

function unreadable(sentence: string): CodegenError {
  return new CodegenError(`cannot tell which values this allows: "${sentence}" Teach parse/values.ts the wording.`)
}
