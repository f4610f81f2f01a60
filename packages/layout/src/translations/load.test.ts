import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { pathToFileURL } from "node:url"
import { translations } from "./index.ts"
import { describe, expect, it, onTestFinished, vi } from "vitest"

const folderOf = (files: Record<string, string | Uint8Array>): string => {
  const folder = mkdtempSync(join(tmpdir(), "locales-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true })
    writeFileSync(join(folder, name), content)
  }
  return folder
}

const english = (en: string) => translations({ default_locale: "en", locales: { en } })

describe("a folder of locales", () => {
  it("is read whatever the case of its names, with other files left alone", () => {
    const folder = folderOf({
      "de.JSON": '{ "cart": { "empty": "Leer" }, "hi": "Hallo" }',
      "en/cart.yml": "cart:\n  empty: Empty",
      "en/more/hi.yaml": "hi: Hi",
      "PT_br.YAML": Buffer.from("\uFEFFcart.empty: Vazio\r\nhi: Olá\r\n", "utf16le"),
      "README.md": "# Locales",
      "._en.yaml": "\0"
    })
    const i18n = translations({ default_locale: "en", folder: pathToFileURL(folder), on_missing: "throw" })
    expect(i18n.locales).toEqual(["en", "pt-BR", "de"])
    expect(i18n.locales.map((to) => `${i18n.t(to, "hi")} ${i18n.t(to, "cart.empty")}`)).toEqual([
      "Hi Empty",
      "Olá Vazio",
      "Hallo Leer"
    ])
  })

  it.each([
    [{ "en.yaml": "a: b", "en - Copy.yaml": "a: b" }, /en - Copy.yaml: Its name is not a language tag/],
    [{ "en.yaml": "a: b", "de.yaml.txt": "a: b" }, /de.yaml.txt: Its name ends in ".txt"/],
    [{ "en.json": '{"a":"b"}', "en.yaml": "\na: c" }, /en.yaml:2: The key "a" is already at .*en.json:1/],
    [{ "en.yaml": "#".repeat(2 ** 20 + 1) }, /en.yaml: It is larger than 1 MiB/],
    [{ "de.yaml": "a: b" }, /"en", which has no messages. The locales are: de/],
    [{}, /It has no locale file/]
  ])("is refused with the cause (%#)", (files, message) => {
    expect(() => translations({ default_locale: "en", folder: folderOf(files) })).toThrow(message)
  })

  it("says where it looked for a folder that is not there", () => {
    const folder = join(folderOf({}), "nowhere")
    expect(() => translations({ default_locale: "en", folder })).toThrow(`There is nothing at ${folder}`)
  })
})

describe("a locale file", () => {
  it("keeps as text what YAML would take for a number or a boolean", () => {
    const i18n = english("a: 1.10\nb: true\n404: 007\nc: Hi # a comment\nd: ''\n__proto__: x")
    expect(["a", "b", "404", "c", "d", "__proto__"].map((key) => i18n.plain("en", key))).toEqual([
      "1.10",
      "true",
      "007",
      "Hi",
      "",
      "x"
    ])
  })

  it.each([
    "{name}",
    "{name} left",
    "{n, plural, other {#}}",
    "Order #{id}",
    "#tea is here",
    "[Back]",
    "Total: {n}",
    "@{user}",
    "{n, plural, other {all # teas}}",
    "All {n, plural, other {of # teas}}"
  ])("asks for quotes around %s", (message) =>
    expect(() => english(`a: b\nc: ${message}\nd: e`)).toThrow(/^locales.en:2: .*"quotes"/)
  )

  it("tells a path from a file's text", () => {
    expect(() => english("locales/en.yaml")).toThrow("use folder")
  })
})

describe("fallback", () => {
  const tags = ["en", "pt-PT", "pt", "pt-BR", "zh-Hans", "zh-Hant", "es-MX", "nb"]
  const i18n = translations({ default_locale: "en", locales: Object.fromEntries(tags.map((tag) => [tag, { tag }])) })

  it.each([
    ["pt-br", "pt-BR"],
    ["pt-AO", "pt"],
    ["zh-TW", "zh-Hant"],
    ["zh", "zh-Hans"],
    ["es", "es-MX"],
    ["no", "nb"],
    ["pt-raw", "pt"],
    ["fr", "en"],
    ["__proto__", "en"],
    [undefined, "en"]
  ])("answers %s from %s", (tag, locale) => {
    expect([i18n.plain(tag, "tag"), i18n.localeOf(tag)]).toEqual([locale, locale])
  })

  it("goes key by key, with the plurals of the language that has the message", () => {
    const locales = {
      en: { a: "en", b: "en", c: "{n, plural, one {# tea} other {# teas}}" },
      pt: { a: "pt", b: "pt" },
      "pt-BR": { a: "br" }
    }
    const { plain } = translations({ default_locale: "en", locales, on_missing: "ignore" })
    expect([plain("pt-BR", "a"), plain("pt-BR", "b"), plain("pt-BR", "c", { n: 0 })]).toEqual(["br", "pt", "0 teas"])
  })
})

describe("missing keys", () => {
  const locales = {
    en: "a: A\nb: { c: C }",
    "en-GB": "a: A",
    de: "a: A\nb: { c: C }\nx: X\ntelefect.apology: Oje",
    fr: "a:\nb: { c: C }\nx: X"
  }

  it("are listed in one warning, or thrown, or handed over", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const { missing } = translations({ default_locale: "en", locales })
    const listed = "\n  en: x\n  en-GB: x\n  fr: a, telefect.apology"
    expect(warn.mock.calls).toEqual([[expect.stringContaining(listed)]])
    expect(() => translations({ default_locale: "en", locales, on_missing: "throw" })).toThrow(listed)
    const seen: Array<unknown> = []
    translations({ default_locale: "en", locales, on_missing: (each) => seen.push(each) })
    expect(seen).toEqual(missing)
    expect(missing).toHaveLength(4)
  })

  it("throw when used or declared", () => {
    const i18n = translations({ default_locale: "en", locales, on_missing: "ignore" })
    expect([i18n.has("de", "x"), i18n.has("en", "x")]).toEqual([true, false])
    expect(() => i18n.t("de", "y")).toThrow('There is no message "y" in de or en')
    expect(() => i18n.lazy("b")).toThrow('It is a group: use a key in it, such as "b.c"')
    expect(() => i18n.hears("y")).toThrow('no message "y"')
    expect(() => i18n.command("y")).toThrow('no message "y.description"')
  })
})

it.each([
  [{ default_locale: "en" }, "needs folder or locales"],
  [{ default_locale: "English", locales: {} }, "default_locale must be a language tag"],
  [{ default_locale: "en", locales: { english: {} } }, '"english" is not a language tag'],
  [{ default_locale: "en", locales: { en: { a: { b: 5 } } } }, '"a.b" must be a text'],
  [{ default_locale: "en", locales: { en: {} }, time_zone: "Mars" }, "time_zone must be a time zone"]
])("refuses bad options (%#)", (options, message) => {
  expect(() => translations(options as never)).toThrow(message)
})
