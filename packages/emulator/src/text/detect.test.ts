import { expect, it } from "vitest"
import { cleanText } from "../sending/clean-text.ts"
import { parseHtml } from "./parse-html.ts"

const found = (html: string): Array<string> => {
  const parsed = parseHtml(html)
  const { text, entities } = cleanText(parsed.text, parsed.entities)
  return entities.map(({ type, offset, length }) => `${type} ${text.slice(offset, offset + length)}`)
}

it.each([
  ["/start now", "bot_command /start"],
  ["😀 try /a-b or /Go@Demo_Bot.", "bot_command /a", "bot_command /Go@Demo_Bot"],
  [`/${"c".repeat(64)} /${"c".repeat(65)}`, `bot_command /${"c".repeat(64)}`],
  ["/startя /a/b /cmd@ab x/y &lt;/b> /"],
  ["@abcd, @gif @abc я@abcd @abcdя", "mention @abcd", "mention @gif"],
  ["#тег #a1@chat #123 a#b #a#b", "hashtag #тег", "hashtag #a1@chat"],
  ["$USD $TON@chat $usd $5 a$USD $ABCDEFGHI", "cashtag $USD", "cashtag $TON@chat"],
  ["See example.com, main.py and index.html, e.g. 1.5.", "url example.com", "url main.py"],
  ["(HTTPS://a.internal:8080/b_(c)?d=@name#e).", "url HTTPS://a.internal:8080/b_(c)?d=@name#e"],
  ["t.me/a! 192.0.2.1 999.0.2.1 пример.рф", "url t.me/a", "url 192.0.2.1", "url пример.рф"],
  ["http://localhost/a ssh://example.com /srv/run.sh"],
  ["tg://resolve?domain=a http://me:pw@example.com", "url tg://resolve?domain=a", "url http://me:pw@example.com"],
  ["a.li+b@example.com. mailto:c@example.org d@nowhere", "email a.li+b@example.com", "email c@example.org"]
])("what Telegram finds in %j", (text, ...entities) => expect(found(text)).toEqual(entities))

it.each([
  ["<code>/go</code> <a href='t.me'>@name</a>", "code /go", "text_link @name"],
  ["<b>a /go b</b>", "bold a ", "bot_command /go", "bold /go", "bold  b"],
  ["<b>a</b><b>b<b>c</b></b>", "bold abc"],
  ["<b>a<i>b</i>c</b>", "bold a", "bold bc", "italic b"],
  ["<b>a<code>b<i>c</i></code>d</b>", "bold a", "code bc", "bold d"],
  ["<pre><code>a</code></pre>", "pre a"],
  ["<a href='t.me'>a<code>b</code></a>", "text_link ab"],
  ["<blockquote>a<blockquote><code>b</code></blockquote></blockquote>", "blockquote ab", "code b"],
  ["<a href='t.me'>a<blockquote>b</blockquote></a>", "blockquote b"]
])("how Telegram nests %j", (html, ...entities) => expect(found(html)).toEqual(entities))
