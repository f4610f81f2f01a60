// Builds small pages in the layout of Telegram's Mini Apps page, for tests. What they describe is made up.
import { link, object, section, table } from "../invented-page.ts"

type Rows = ReadonlyArray<ReadonlyArray<string>>

/** What a test adds to the least page that the generator accepts. */
export interface Additions {
  /** Members of WebApp. */
  readonly members?: Rows
  readonly events?: Rows
  readonly sections?: string
}

/** A whole page. */
export function page({ members = [], events = [], sections = "" }: Additions = {}): string {
  const heading = (tag: string, title: string) =>
    `<${tag}><a class="anchor" name="${title.toLowerCase().replaceAll(" ", "-")}"></a>${title}</${tag}>`
  const content = [
    section("March 3, 2031", "<strong>Bot API 42.1</strong>"),
    section("January 1, 2031", "<strong>Bot API 42.0</strong>"),
    heading("h3", "Initializing Mini Apps"),
    table(["Field", "Type", "Description"], [["parcel", link("WebAppInitData"), "Whimsical cargo."], ...members]),
    object("WebAppInitData", ["auth_date", "Integer", "A moment."]),
    sections,
    `<blockquote><p><b>Test environment:</b> <code>${"a".repeat(64)}</code> (hex)<br>`,
    `<b>Production:</b> <code>${"b".repeat(64)}</code> (hex)</p></blockquote>`,
    heading("h4", "Events Available for Mini Apps"),
    table(
      ["eventType", "Description"],
      [["<code>rang</code>", "Ding.<br><em>eventHandler</em> receives no parameters."], ...events]
    ),
    heading("h3", "Another chapter"),
    object("Elsewhere", ["knob", "not a type", "It lies outside the definitions."])
  ]
  return `<!DOCTYPE html><html><body><div id="dev_page_content">${content.join("\n")}</div></body></html>`
}
