import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks"
import { isLink, unpackLink } from "../programs/link.ts"
import { saved } from "../programs/saved.ts"
import { examplePrograms, findProgram, fromLink, hasUnsaved, type Program, saveChange } from "../programs/shelf.ts"
import type { Runner } from "../runner/runner.ts"

/** How long typing must pause before the code is run. */
const TYPING_PAUSE = 500

const forgetAddress = () => history.replaceState(null, "", location.pathname)

/** The open program, and what can be done with it. */
export interface OpenProgram {
  readonly program: Program
  /** Goes up whenever another program is opened. */
  readonly opened: number
  readonly link_error: string | undefined
  open(program: Program): void
  edit(code: string): void
  /** Runs it now, unless it is shared code that waits for the visitor's word. */
  run(): void
  approve(): void
}

/** Opens what the address names, or else what was open last, and keeps the runner on it. */
export const useProgram = (runner: Runner): OpenProgram => {
  const [state, setState] = useState({ program: fromLink(""), opened: 0, link_error: undefined as string | undefined })
  const latest = useRef(state.program)

  const actions = useMemo(() => {
    let timer: number | undefined
    const show = (program: Program) => {
      latest.current = program
      if (program.key !== "link") {
        saved.set("open", program.key)
        // Or a reload would go back to what the address names.
        forgetAddress()
      }
      setState((state) => ({ ...state, program, link_error: undefined }))
    }
    const run = () => {
      clearTimeout(timer)
      if (latest.current.trust !== "unread") runner.run(latest.current.code)
    }
    return {
      run,
      open: (program: Program) => {
        clearTimeout(timer)
        show(program)
        setState((state) => ({ ...state, opened: state.opened + 1 }))
        runner.open(program.trust === "unread" ? undefined : program.code)
      },
      edit: (code: string) => {
        if (code === latest.current.code) return
        show(saveChange(latest.current, { code }))
        clearTimeout(timer)
        timer = window.setTimeout(run, TYPING_PAUSE)
      },
      approve: () => {
        const { current } = latest
        show(current.key === "link" ? { ...current, trust: "shared" } : saveChange(current, { trust: "shared" }))
        run()
      }
    }
  }, [runner])

  useLayoutEffect(() => {
    const openUsual = () => {
      const named = findProgram(`example:${new URLSearchParams(location.search).get("example")}`)
      actions.open(named ?? findProgram(saved.get("open")) ?? examplePrograms[0]!)
    }
    const openLink = async (is_first: boolean) => {
      try {
        actions.open(fromLink(await unpackLink(location.hash)))
      } catch (error) {
        if (is_first) openUsual()
        setState((state) => ({ ...state, link_error: (error as Error).message }))
      }
    }
    if (isLink(location.hash)) void openLink(true)
    else openUsual()
    const onHashChange = () => void (isLink(location.hash) && openLink(false))
    addEventListener("hashchange", onHashChange)
    return () => removeEventListener("hashchange", onHashChange)
  }, [actions])

  useEffect(() => {
    const guard = (event: Event) => void (hasUnsaved() && event.preventDefault())
    addEventListener("beforeunload", guard)
    return () => removeEventListener("beforeunload", guard)
  }, [])

  return { ...state, ...actions }
}
