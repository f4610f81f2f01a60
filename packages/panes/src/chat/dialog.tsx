import type { VNode } from "preact"
import { useId, useLayoutEffect, useRef } from "preact/hooks"
import type { Prompt } from "./context.ts"

/** A dialog over the pane alone. It takes the focus, keeps it, and gives it back. */
export const Dialog = ({ prompt, onClose }: { readonly prompt: Prompt; onClose(): void }): VNode => {
  const id = useId()
  const main = useRef<HTMLButtonElement>(null)
  const cancel = useRef<HTMLButtonElement>(null)
  const opener = useRef(document.activeElement)
  useLayoutEffect(() => {
    main.current?.focus()
    // The opener is inert until this render is over.
    return () => queueMicrotask(() => opener.current instanceof HTMLElement && opener.current.focus())
  }, [])
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === "Escape") onClose()
    if (event.key !== "Tab") return
    event.preventDefault()
    const next = event.target === main.current ? cancel : main
    next.current?.focus()
  }
  const accept = (): void => {
    onClose()
    prompt.confirm?.run()
  }
  return (
    <div class="chat-scrim" onClick={(event) => event.target === event.currentTarget && onClose()}>
      <div
        class="chat-dialog"
        role="alertdialog"
        aria-modal="true"
        aria-labelledby={`${id}-title`}
        aria-describedby={`${id}-body`}
        tabIndex={-1}
        onKeyDown={onKeyDown}
      >
        <strong id={`${id}-title`}>{prompt.title}</strong>
        <div id={`${id}-body`} class="chat-text" dir="auto">
          {prompt.body}
        </div>
        <div class="chat-dialog-buttons">
          {prompt.confirm && (
            <button ref={cancel} class="button" onClick={onClose}>
              Cancel
            </button>
          )}
          <button ref={main} class="button primary" onClick={accept}>
            {prompt.confirm?.label ?? "OK"}
          </button>
        </div>
      </div>
    </div>
  )
}
