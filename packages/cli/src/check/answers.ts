import { type Attachment, send, type Step } from "./step.ts"

const attach = (what: Attachment): Step => ({ do: "attach", what })

/** Far enough ahead to be in the future on any clock. */
const DATE = "2040-06-15"

const BY_WORDING: ReadonlyArray<readonly [RegExp, ...Array<Step>]> = [
  [/e-?mail/i, send("ann@example.com")],
  [/phone|contact/i, attach("contact"), send("+12025550123")],
  [/photo|picture|image|selfie|screenshot/i, attach("photo")],
  [/\bfile\b|document|pdf/i, attach("document")],
  [/location/i, attach("location")],
  [/voice/i, attach("voice")],
  [/video/i, attach("video")],
  [/audio|song/i, attach("audio")],
  [/sticker/i, attach("sticker")],
  [/\burl\b|link|website/i, send("https://example.com")],
  [/birth|born/i, send("1990-06-15"), send("15.06.1990")],
  [/\bdate\b|\bday\b|\bwhen\b/i, send("tomorrow"), send(DATE), send("15.06.2040")],
  [/\btime\b/i, send("14:30")],
  [/\bage\b|how old/i, send("30")],
  [/\byear\b/i, send("2000")],
  [/code|\bpin\b|\bzip\b/i, send("12345"), send("123456"), send("1234")],
  [/how m|number|amount|count|quantity|price|total|people|minutes|\bid\b/i, send("2"), send("30")],
  [/yes\W+(or\W+)?no|\by\/n\b|confirm|sure/i, send("yes"), send("no")],
  [/address|where/i, send("12 Green Street, London")],
  [/name/i, send("Ann Lee")]
]

/** For a question in words, or in a language, that the table does not know. */
const ANY: ReadonlyArray<Step> = [
  ...["Ann Lee", "2", "30", "ann@example.com", "+12025550123", DATE, "yes"].map(send),
  ...(["photo", "document", "location", "contact"] as const).map(attach)
]

/** What a question itself offers: an example, a bound, or a length. */
const offeredBy = (question: string): Array<string> => {
  const example = /(?:e\.g\.|such as|like|for example|as in)[:,]?\s+["“]?([^\s"”/][^"”\n)]{0,40}?)["”.)]*$/im.exec(
    question
  )
  const length = /(\d{1,3})[ -](characters|letters|digits?)/i.exec(question)
  const filler = length && (/digit/i.test(length[2]!) ? "1" : "a").repeat(Number(length[1]))
  const words = [...question.matchAll(/["“]([^"”\n/]{1,20})["”]/g)].map(([, word]) => word)
  const bounds = /between|from|least|most|\bto\b|more|less|\d-\d/i.test(question) ? question.match(/\d{1,9}/g) : []
  return [example?.[1], filler, ...words.slice(0, 2), ...(bounds ?? []).slice(0, 2)].filter(
    (text) => !!text?.trim()
  ) as Array<string>
}

/** Answers to a question, the likeliest first. */
export const answersTo = (question: string): Array<Step> => {
  const text = question.slice(-500)
  const worded = BY_WORDING.flatMap(([wording, ...steps]) => (wording.test(text) ? steps : []))
  const all = [...offeredBy(text).map(send), ...worded, ...ANY]
  return [...new Map(all.map((step) => [JSON.stringify(step), step])).values()]
}

/** Arguments that fit a usage such as `<tea|coffee> [count]`. */
export const argumentsFor = (usage: string | undefined): Array<string> => {
  const parts = [...(usage ?? "").matchAll(/[<[]([^>\]]+)[>\]]/g)].map(([, part]) => part!)
  const fill = (word: string): string =>
    parts.map((part) => (part.includes("|") ? part.split("|")[0]!.trim() : word)).join(" ")
  return parts.length === 0 ? ["tea", "2"] : [...new Set([fill("2"), fill("tea")])]
}

/** Texts that break bots which take them for plain, short and Latin. */
export const HARD_TEXTS: Readonly<Record<string, string>> = {
  "markup-like text": "<b>a & _b* [c](`",
  emoji: "👩‍👩‍👧 🇺🇦 👍🏽",
  "right-to-left text": "\u202bשלום مرحبا\u202c",
  "4,096 characters": "long text ".repeat(410).slice(0, 4096)
}
