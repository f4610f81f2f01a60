import type { VNode } from "preact"
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks"
import type { Editor } from "../editor/index.ts"
import type { Problem } from "../runner/runner.ts"
import type { OpenProgram } from "./use-program.ts"
import type { Theme } from "./use-theme.ts"

interface Props {
  readonly open: OpenProgram
  readonly theme: Theme
  readonly problem: Problem | undefined
  /** False while the bot's first start needs the network and the processor. */
  readonly may_load: boolean
  readonly onMount: (editor: Editor) => void
}

/** The editor, and a plain text area until that has loaded. */
export const CodePane = (props: Props): VNode => {
  const { open, theme, problem, may_load } = props
  const element = useRef<HTMLDivElement>(null)
  const plain = useRef<HTMLTextAreaElement>(null)
  const [editor, setEditor] = useState<Editor>()
  const latest = useRef(props)
  latest.current = props

  useEffect(() => {
    if (!may_load) return
    const mount = async () => {
      const { mountEditor } = await import("../editor/index.ts")
      const { open, theme, onMount } = latest.current
      const was_typing = document.activeElement === plain.current
      const mounted = mountEditor(element.current!, {
        code: open.program.code,
        theme,
        onChange: open.edit,
        onRun: open.run
      })
      if (was_typing) mounted.focus()
      setEditor(mounted)
      onMount(mounted)
    }
    mount().catch((error: unknown) => console.warn("The editor did not load, so the plain text area stays.", error))
  }, [may_load])

  useLayoutEffect(() => editor?.setCode(latest.current.open.program.code), [editor, open.opened])
  useLayoutEffect(() => editor?.setTheme(theme), [editor, theme])
  useEffect(() => {
    const { line, column = 1, message = "" } = problem ?? {}
    editor?.showError(line === undefined ? undefined : { line, column, message })
  }, [editor, problem])

  return (
    <div class="page-editor">
      <div ref={element} />
      {editor === undefined && (
        <textarea
          ref={plain}
          aria-label="Code"
          wrap="off"
          spellcheck={false}
          autocapitalize="off"
          value={open.program.code}
          onInput={(event) => open.edit(event.currentTarget.value)}
        />
      )}
    </div>
  )
}
