import type { Notice, StageLink } from "@telefect/stage/protocol"
import { CircleAlert } from "lucide-preact"
import type { VNode } from "preact"
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks"
import { useStage } from "../use-stage.ts"
import { Composer } from "./compose/composer.tsx"
import { useComposition } from "./compose/use-composition.ts"
import { type Pane, PaneContext, type Prompt } from "./context.ts"
import { Dialog } from "./dialog.tsx"
import { Header } from "./header.tsx"
import { Log } from "./log/log.tsx"
import { fullName } from "./wording.ts"
import "./chat.css"
import "./compose/compose.css"
import "./log/log.css"
import "./media/media.css"
import "./text/text.css"

const hasFiles = (event: DragEvent): boolean => event.dataTransfer?.types.includes("Files") ?? false

/** The chat, as the seated user sees it. It fills the box that it is put in. */
export const Chat = ({ link }: { readonly link: StageLink }): VNode => {
  const view = useStage(link, "chat")
  const { bot, seat, notice } = view
  const seat_key = `${seat.user_id} ${seat.chat}`
  const [toast, setToast] = useState<Omit<Notice, "id">>()
  const [prompt, setPrompt] = useState<Prompt>()
  const [is_drop_target, setDropTarget] = useState(false)
  // Counts the user's own messages, each of which takes the log to its end.
  const [sent, setSent] = useState(0)
  const votes = useMemo<Pane["votes"]>(() => new Map(), [link])
  const composition = useComposition(seat_key, (text) => setToast({ kind: "error", text }))

  const pane = useMemo<Pane>(
    () => ({
      link,
      bot,
      seat,
      votes,
      act: (action) => {
        if (/^(send|send_files|share|press|choose_result)$/.test(action.type)) setSent((count) => count + 1)
        link.send({ type: "act", action })
      },
      toast: (text, kind = "toast") => setToast({ kind, text }),
      ask: setPrompt,
      fill: (text) => composition.begin({ text, target: undefined })
    }),
    [link, bot, seat_key]
  )

  const last_notice = useRef(notice?.id)
  useLayoutEffect(() => {
    if (!notice || notice.id === last_notice.current) return
    last_notice.current = notice.id
    if (notice.kind === "alert") setPrompt({ title: fullName(bot), body: notice.text })
    else setToast(notice)
  }, [notice])

  useEffect(() => {
    if (!toast) return undefined
    const timer = setTimeout(() => setToast(undefined), 3500 + toast.text.length * 40)
    return () => clearTimeout(timer)
  }, [toast])

  return (
    <PaneContext.Provider value={pane}>
      <section
        class="chat"
        aria-label="Chat"
        onDragOver={(event) => {
          if (!hasFiles(event)) return
          event.preventDefault()
          setDropTarget(true)
        }}
        onDragLeave={() => setDropTarget(false)}
        onDrop={(event) => {
          if (!hasFiles(event)) return
          event.preventDefault()
          setDropTarget(false)
          composition.attach([...event.dataTransfer!.files])
        }}
      >
        <div class="chat-column" inert={prompt !== undefined}>
          <Header view={view} />
          <Log key={seat_key} view={view} sent={sent} composition={composition}>
            <div class="chat-toasts" role="status">
              {toast && (
                <div class="chat-toast" data-kind={toast.kind} dir="auto">
                  {toast.kind === "error" && <CircleAlert size={16} />}
                  {toast.text}
                </div>
              )}
            </div>
          </Log>
          <Composer view={view} composition={composition} />
        </div>
        {is_drop_target && <div class="chat-drop">Drop files to attach them</div>}
        {prompt && <Dialog prompt={prompt} onClose={() => setPrompt(undefined)} />}
      </section>
    </PaneContext.Provider>
  )
}
