import type { MessageEntity } from "@telefect/api"
import { describe, expect, it } from "vitest"
import type { FormattedText } from "./markup.ts"
import { parseHtml } from "./parse-html.ts"
import { parseMarkdownV2 } from "./parse-markdown-v2.ts"
import { parseMarkdown } from "./parse-markdown.ts"

const brief = ({ type, offset, length, user, ...details }: MessageEntity): string =>
  [type, offset, length, ...(user ? [user.id] : Object.values(details))].join(" ").trim()

const shown = ({ text, entities }: FormattedText): Array<string> => [text, ...entities.map(brief)]

const failure = (detail: string) => expect.objectContaining({ message: `Bad Request: can't parse entities: ${detail}` })

describe("HTML", () => {
  it.each([
    ["😀<B>a<em>b</></b>", "😀ab", "italic 3 1", "bold 2 2"],
    ["<ins>a</ins ><del x=1 y>b</del>", "ab", "underline 0 1", "strikethrough 1 1"],
    ["<span class=TG-Spoiler>a</span><tg-spoiler>b</tg-spoiler><b></b>", "ab", "spoiler 0 1", "spoiler 1 1"],
    ["&lt;&gt&amp;lt; &quot;&#65;&#x1F600; &nbsp; &#0; &ltx > &", '<>&lt; "A😀 &nbsp; &#0; &ltx > &'],
    [`<a href = 'Example.com?a=1&amp;b=c d'>a</a>`, "a", "text_link 0 1 http://example.com/?a=1&b=c%20d"],
    ["<a>t.me</a>", "t.me", "text_link 0 4 http://t.me/"],
    ['<a href="nowhere">a</a><a href="ftp://a.b">b</a><a href="http://a.b:0">c</a>', "abc"],
    [
      '<a href="tg://user?id=12">a</a><a href="tg:settings">b</a>',
      "ab",
      "text_mention 0 1 12",
      "text_link 1 1 tg://settings"
    ],
    ['<pre><code class="language-c">a</code></pre>', "a", "pre 0 1 c"],
    ['<code class="language-c"><pre>a</pre></code>', "a", "pre 0 1 c"],
    ['<pre>a<code class="language-c">b</code></pre>', "ab", "code 1 1", "pre 0 2"],
    [
      "<blockquote expandable>a</blockquote><blockquote>b</blockquote>",
      "ab",
      "expandable_blockquote 0 1",
      "blockquote 1 1"
    ],
    ['<tg-emoji emoji-id="5368324170671202286">👍</tg-emoji>', "👍", "custom_emoji 0 2 5368324170671202286"],
    ['<tg-time unix="1647531900" format="wDT">a</tg-time>', "a", "date_time 0 1 1647531900 wDT"]
  ])("%s", (source, ...expected) => expect(shown(parseHtml(source))).toEqual(expected))

  it.each([
    ["я😀<br>", 'Unsupported start tag "br" at byte offset 6'],
    ["a < b", 'Unsupported start tag "" at byte offset 2'],
    ["я<b", "Unclosed start tag at byte offset 2"],
    ['<a href="x', "Unclosed start tag at byte offset 0"],
    ["<a href=", 'Unclosed start tag "a" at byte offset 0'],
    ["я</b>", "Unexpected end tag at byte offset 2"],
    ["<b>я</b x>", "Unclosed end tag at byte offset 5"],
    ["<b><i>я</b></i>", 'Unmatched end tag at byte offset 8, expected "</i>", found "</b>"'],
    ["<b><i>", `Can't find end tag corresponding to start tag "i"`],
    ["я<b =>", 'Empty attribute name in the tag "b" at byte offset 2'],
    ["<a href=http://t.me>", "Unexpected end of name token at byte offset 8"],
    ["я<span>a</span>", 'Tag "span" must have class "tg-spoiler" at byte offset 2'],
    ['<tg-emoji emoji-id="9223372036854775808">a</tg-emoji>', "Invalid custom emoji identifier specified"],
    ['<tg-time unix="1" format="rt">a</tg-time>', "Invalid date format used"],
    [
      "&#xD83D;&#xDE00;",
      "Text contains invalid Unicode characters after decoding HTML entities, check for unmatched surrogate code units"
    ]
  ])("refuses %s", (source, detail) => expect(() => parseHtml(source)).toThrow(failure(detail)))
})

describe("MarkdownV2", () => {
  it.each([
    ["😀*a_b~c||d||~_*", "😀abcd", "spoiler 5 1", "strikethrough 4 2", "italic 3 3", "bold 2 4"],
    ["___a_**__", "a", "italic 0 1", "underline 0 1"],
    ["\\*\\\\\\a\\я\\", "*\\a\\я\\"],
    ["`*a.\\``", "*a.`", "code 0 4"],
    ["```c\r\n\na```", "\na", "pre 0 2 c"],
    ["```c a``````b```", " ab", "pre 0 2 c", "pre 2 1"],
    ["[a](t.me/b_(c\\))[t\\.me][d](e)", "at.med", "text_link 0 1 http://t.me/b_(c)", "text_link 1 4 http://t.me/"],
    ["[a](tg://user?id=12)", "a", "text_mention 0 1 12"],
    ["![👍](tg://emoji?id=5)![a](tg://time?unix=9&format=r)", "👍a", "custom_emoji 0 2 5", "date_time 2 1 9 r"],
    ["a\n>b\n>c\nd", "a\nb\nc\nd", "blockquote 2 4"],
    [">a\n**>b\n>c||", "a\nb\nc", "blockquote 0 2", "expandable_blockquote 2 3"],
    [">||a||\n\n>b||\r\nc", "a\n\nb\r\nc", "spoiler 0 1", "blockquote 0 2", "expandable_blockquote 3 3"]
  ])("%j", (source, ...expected) => expect(shown(parseMarkdownV2(source))).toEqual(expected))

  it.each([..."]()>#+-=|{}.!"])("refuses a bare %s", (char) => {
    const detail = `Character '${char}' is reserved and must be escaped with the preceding '\\'`
    expect(() => parseMarkdownV2(`a${char}`)).toThrow(failure(detail))
  })

  it.each([
    ["*", "Bold"],
    ["_", "Italic"],
    ["__", "Underline"],
    ["~", "Strikethrough"],
    ["||", "Spoiler"],
    ["`", "Code"],
    ["```\n", "Pre"],
    ["```c\n", "PreCode"],
    ["[", "TextUrl"],
    ["![", "CustomEmoji"]
  ])("refuses an unclosed %j", (opener, name) => {
    expect(() => parseMarkdownV2(`я😀${opener}a`)).toThrow(failure(`Can't find end of ${name} entity at byte offset 6`))
  })

  it.each([
    ["*a_b*", "Can't find end of Bold entity at byte offset 4"],
    [">*a\nb*", "Can't find end of Bold entity at byte offset 1"],
    ["[я](t.me", "Can't find end of a URL at byte offset 5"],
    ["![a]", "The entity must contain a tg://emoji or tg://time URL"],
    ["![a](t.me)", "Invalid tg://emoji or tg://time URL specified"]
  ])("refuses %j", (source, detail) => expect(() => parseMarkdownV2(source)).toThrow(failure(detail)))
})

describe("legacy Markdown", () => {
  it.each([
    ["*a_b* `c`. (d)!", "a_b c. (d)!", "bold 0 3", "code 4 1"],
    ["_snake_\\__case_ \\a", "snake_case \\a", "italic 0 5", "italic 6 4"],
    ["```c\na`b```", "a`b", "pre 0 3 c"],
    ["[a](t.me)[b][c](tg://user?id=12)", "abc", "text_link 0 1 http://t.me/", "text_mention 2 1 12"],
    ["**a**", "a"]
  ])("%j", (source, ...expected) => expect(shown(parseMarkdown(source))).toEqual(expected))

  it.each(["я_a", "я*", "я[a", "я```a``"])("refuses %j", (source) => {
    expect(() => parseMarkdown(source)).toThrow(failure("Can't find end of the entity starting at byte offset 2"))
  })
})
