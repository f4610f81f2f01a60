import { X } from "lucide-preact"
import type { ComponentChildren, VNode } from "preact"
import { useLayoutEffect, useRef } from "preact/hooks"

interface Props {
  readonly title: string
  readonly is_wide?: boolean
  readonly onClose: () => void
  readonly children: ComponentChildren
}

/** A modal dialog, open for as long as it is rendered. */
export const Dialog = ({ title, is_wide, onClose, children }: Props): VNode => {
  const element = useRef<HTMLDialogElement>(null)
  useLayoutEffect(() => {
    const [dialog, opener] = [element.current!, document.activeElement]
    dialog.showModal()
    dialog.querySelector<HTMLElement>("input, .page-dialog-body button")?.focus()
    return () => {
      dialog.close()
      if (opener instanceof HTMLElement) opener.focus()
    }
  }, [])
  return (
    <dialog
      ref={element}
      class={is_wide ? "page-dialog wide" : "page-dialog"}
      aria-label={title}
      onClose={onClose}
      onPointerDown={(event) => event.target === event.currentTarget && onClose()}
    >
      <header>
        <h2>{title}</h2>
        <button type="button" class="button page-quiet" aria-label="Close" onClick={onClose}>
          <X size={16} />
        </button>
      </header>
      <div class="page-dialog-body">{children}</div>
    </dialog>
  )
}
