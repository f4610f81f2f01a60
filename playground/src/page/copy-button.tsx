import { Check, Copy } from "lucide-preact"
import type { VNode } from "preact"
import { useState } from "preact/hooks"

/** Copies a text, and says whether that worked. */
export const CopyButton = ({ text }: { readonly text: string }): VNode => {
  const [last, setLast] = useState<{ text: string; label: string }>()
  const label = last?.text === text ? last.label : "Copy"
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text)
      setLast({ text, label: "Copied" })
    } catch {
      setLast({ text, label: "Select it to copy" })
    }
  }
  return (
    <button type="button" class="button" aria-live="polite" onClick={copy}>
      {label === "Copied" ? <Check size={15} /> : <Copy size={15} />}
      {label}
    </button>
  )
}
