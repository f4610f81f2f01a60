import { Chat } from "@telefect/panes/chat"
import { Controls, Inspector } from "@telefect/panes/inspector"
import { useStage } from "@telefect/panes/use-stage"
import { Activity, Code, MessageCircle } from "lucide-preact"
import type { ComponentChildren, VNode } from "preact"
import { useErrorBoundary, useLayoutEffect, useRef, useState } from "preact/hooks"
import type { Editor } from "../editor/index.ts"
import { deleteDraft, examplePrograms } from "../programs/shelf.ts"
import type { Runner } from "../runner/runner.ts"
import { CodePane } from "./code-pane.tsx"
import { Dialog } from "./dialog.tsx"
import { ExportDialog } from "./export-dialog.tsx"
import { LivePane } from "./live-pane.tsx"
import { Notices, ProblemBar } from "./notices.tsx"
import { ShareDialog } from "./share-dialog.tsx"
import { Splitter, useSplit } from "./splitter.tsx"
import { TelegramDialog } from "./telegram-dialog.tsx"
import { type DialogName, TopBar } from "./top-bar.tsx"
import { useProgram } from "./use-program.ts"
import { useTheme } from "./use-theme.ts"

const TABS = [
  ["Chat", MessageCircle],
  ["Code", Code],
  ["Inspect", Activity]
] as const

/** A pane shows what a bot sent it. If it chokes on that, the rest of the page goes on. */
const Guarded = ({ children }: { readonly children: ComponentChildren }) => {
  const [error, retry] = useErrorBoundary((error) => console.error(error))
  if (!error) return <>{children}</>
  return (
    <div class="page-live" role="alert">
      <p>This pane could not be drawn.</p>
      <button type="button" class="button" onClick={retry}>
        Try again
      </button>
    </div>
  )
}

/** The whole page. */
export const App = ({ runner }: { readonly runner: Runner }): VNode => {
  const { stage } = runner
  const [state, setState] = useState(runner.state)
  useLayoutEffect(() => runner.subscribe(setState), [runner])
  const open = useProgram(runner)
  const { bot } = useStage(stage, "conditions")
  const [theme, toggleTheme] = useTheme()
  const [tab, setTab] = useState<(typeof TABS)[number][0]>("Chat")
  const [dialog, setDialog] = useState<DialogName>()
  const [left, setLeft] = useSplit("left", 66)
  const [top, setTop] = useSplit("top", 56)
  const editor = useRef<Editor>(undefined)
  const may_load = useRef(false)
  may_load.current ||= open.opened > 0 && (state.phase === "settled" || tab === "Code")

  const { program } = open
  const close = () => setDialog(undefined)
  const disconnect = () => runner.connect(undefined)
  // The visitor lends their bot to one program, never to whichever is opened next.
  useLayoutEffect(close, [open.opened])

  return (
    <div class="page" data-tab={tab} data-bot={bot} data-phase={state.phase}>
      <TopBar
        open={open}
        theme={theme}
        is_real={state.telegram !== undefined}
        onDialog={setDialog}
        onDisconnect={disconnect}
        onTheme={toggleTheme}
      />
      <Notices open={open} runner={runner} state={state} />
      <main class="page-panes" style={{ "--left": `${left}%`, "--top": `${top}%` }}>
        <section class="page-code" aria-label="Code pane">
          <CodePane
            open={open}
            theme={theme}
            problem={state.problem}
            may_load={may_load.current}
            onMount={(mounted) => (editor.current = mounted)}
          />
          {state.problem && (
            <ProblemBar
              problem={state.problem}
              is_outdated={state.problem.is_refusal && bot === "running"}
              onReveal={(line) => {
                editor.current?.reveal(line)
                editor.current?.focus()
              }}
            />
          )}
        </section>
        <Splitter label="Height of the editor" orientation="horizontal" percent={top} onChange={setTop} />
        <section class="page-inspect" aria-label="Inspector pane">
          <Guarded>
            <div>{state.telegram === undefined && <Controls link={stage} />}</div>
            <div>
              <Inspector link={stage} />
            </div>
          </Guarded>
        </section>
        <Splitter label="Width of the editor" orientation="vertical" percent={left} onChange={setLeft} />
        <section class="page-chat" aria-label="Chat pane">
          <Guarded>
            {state.telegram === undefined ? (
              <Chat link={stage} />
            ) : (
              <LivePane
                telegram={state.telegram}
                is_running={bot === "running"}
                onRestart={() => stage.send({ type: "restart" })}
                onDisconnect={disconnect}
              />
            )}
          </Guarded>
        </section>
      </main>
      <nav class="page-tabs" aria-label="Panes">
        {TABS.map(([name, Icon]) => (
          <button key={name} type="button" aria-pressed={tab === name} onClick={() => setTab(name)}>
            <Icon size={18} />
            {name}
            {name === "Code" && state.problem && <i role="img" aria-label="has a problem" />}
          </button>
        ))}
      </nav>

      {dialog === "share" && <ShareDialog code={program.code} onClose={close} />}
      {dialog === "export" && (
        <ExportDialog runner={runner} code={program.code} may_run={program.trust !== "unread"} onClose={close} />
      )}
      {dialog === "telegram" && (
        <TelegramDialog
          is_shared={program.trust !== "own"}
          onClose={close}
          onConnect={(telegram) => {
            runner.connect(telegram)
            close()
          }}
        />
      )}
      {dialog === "delete" && (
        <Dialog title="Delete this draft?" onClose={close}>
          <p>“{program.title}” will be gone from this browser for good.</p>
          <footer>
            <button type="button" class="button" onClick={close}>
              Keep it
            </button>
            <button
              type="button"
              class="button primary"
              onClick={() => {
                deleteDraft(program)
                open.open(examplePrograms[0]!)
              }}
            >
              Delete
            </button>
          </footer>
        </Dialog>
      )}
    </div>
  )
}
