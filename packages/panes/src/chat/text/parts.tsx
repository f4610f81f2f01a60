// The parts of formatted text that a user can act on.
import { ChevronDown, ChevronUp, Copy } from "lucide-preact"
import type { ComponentChildren, VNode } from "preact"
import { useLayoutEffect, useRef, useState } from "preact/hooks"
import { addressed, copyText, usePane } from "../context.ts"

interface Parent {
  readonly children: ComponentChildren
}

/** A button that wraps with the text around it, which a `<button>` cannot. */
const Tappable = (props: Parent & { class: string; label?: string; onTap(): void }): VNode => (
  <span
    class={props.class}
    role="button"
    tabIndex={0}
    aria-label={props.label}
    onClick={props.onTap}
    onKeyDown={(event) => {
      if (event.key !== "Enter" && event.key !== " ") return
      event.preventDefault()
      props.onTap()
    }}
  >
    {props.children}
  </span>
)

export const Command = ({ command, children }: Parent & { readonly command: string }): VNode => {
  const pane = usePane()
  return (
    <Tappable class="chat-link" onTap={() => pane.act({ type: "send", text: addressed(pane, command) })}>
      {children}
    </Tappable>
  )
}

export const Spoiler = ({ children }: Parent): VNode => {
  const [is_shown, setShown] = useState(false)
  const shown = useRef<HTMLSpanElement>(null)
  useLayoutEffect(() => shown.current?.focus({ preventScroll: true }), [is_shown])
  return is_shown ? (
    <span ref={shown} class="chat-revealed" tabIndex={-1}>
      {children}
    </span>
  ) : (
    <Tappable class="chat-spoiler" label="Show spoiler" onTap={() => setShown(true)}>
      <span>{children}</span>
    </Tappable>
  )
}

export const ExpandableQuote = ({ children }: Parent): VNode => {
  const [is_open, setOpen] = useState(false)
  return (
    <blockquote class="chat-quote chat-expandable">
      <div class={is_open ? undefined : "chat-clamped"}>{children}</div>
      <button aria-label="Expand quote" aria-expanded={is_open} onClick={() => setOpen(!is_open)}>
        {is_open ? <ChevronUp size={16} /> : <ChevronDown size={16} />}
      </button>
    </blockquote>
  )
}

export const CodeBlock = ({ language, children }: Parent & { readonly language: string | undefined }): VNode => {
  const pane = usePane()
  const code = useRef<HTMLPreElement>(null)
  return (
    <div class="chat-quote chat-code" dir="ltr">
      <button aria-label="Copy code" onClick={() => void copyText(pane, code.current?.textContent ?? "")}>
        <span>{language || "code"}</span>
        <Copy size={13} />
      </button>
      <pre ref={code}>{children}</pre>
    </div>
  )
}
