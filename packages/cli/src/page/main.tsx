import "@telefect/panes/theme.css"
import "./page.css"
import { Chat } from "@telefect/panes/chat"
import { Controls, Inspector } from "@telefect/panes/inspector"
import { useStage } from "@telefect/panes/use-stage"
import type { StageLink } from "@telefect/stage/protocol"
import { render } from "preact"
import { connect } from "./link.ts"
import { LOADED, NOT_LOADED } from "./notices.ts"

const Problem = ({ text }: { readonly text: string | undefined }) =>
  text === undefined ? null : (
    <pre class="local-problem" role="alert" aria-label="Problem">
      {text}
    </pre>
  )

const Page = ({ link, trouble }: { readonly link: StageLink; readonly trouble: string | undefined }) => {
  const load = useStage(link, "logs").findLast(({ text }) => text.startsWith(LOADED) || text.startsWith(NOT_LOADED))
  return (
    <main class="local">
      <Problem text={trouble ?? (load?.level === "error" ? load.text : undefined)} />
      <section class="local-chat" aria-label="Chat pane">
        <Chat link={link} />
      </section>
      <section class="local-inspector" aria-label="Inspector pane">
        <Controls link={link} />
        <div>
          <Inspector link={link} />
        </div>
      </section>
    </main>
  )
}

let shown: StageLink | undefined
let connections = 0
connect((link, trouble) => {
  if (link !== shown) connections++
  shown = link
  const page = link ? <Page key={connections} link={link} trouble={trouble} /> : <Problem text={trouble} />
  render(page, document.getElementById("app")!)
})
