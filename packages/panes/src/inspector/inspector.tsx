import type { StageLink } from "@telefect/stage/protocol"
import type { VNode } from "preact"
import { useId, useState } from "preact/hooks"
import { useStage } from "../use-stage.ts"
import { Flows } from "./flows.tsx"
import { type LogFilter, Logs } from "./logs.tsx"
import { Turns } from "./turns.tsx"
import "./inspector.css"
import "./turns.css"
import "./flows.css"
import "./logs.css"

/** A stage's turns, flows and logs. It fills the box that it is put in. */
export const Inspector = ({ link }: { readonly link: StageLink }): VNode => {
  const turns = useStage(link, "turns")
  const diagrams = useStage(link, "diagrams")
  const logs = useStage(link, "logs")
  const prefix = useId()
  const [open, setOpen] = useState(0)
  // These two are kept here, so that they outlast a visit to another tab.
  const [picked, setPicked] = useState<string | undefined>(undefined)
  const [filter, setFilter] = useState<LogFilter>({ level: "debug", text: "" })

  const tabs = [
    {
      name: "Turns",
      count: turns.length,
      has_errors: turns.some(({ status }) => status === "failed"),
      panel: <Turns turns={turns} picked={picked} onPick={setPicked} />
    },
    { name: "Flows", count: diagrams.length, has_errors: false, panel: <Flows diagrams={diagrams} /> },
    {
      name: "Logs",
      count: logs.length,
      has_errors: logs.some(({ level }) => level === "error"),
      panel: <Logs logs={logs} filter={filter} onFilter={setFilter} />
    }
  ]
  const onKeyDown = (event: KeyboardEvent): void => {
    const to = { ArrowLeft: open - 1, ArrowRight: open + 1, Home: 0, End: -1 }[event.key]
    if (to === undefined) return
    event.preventDefault()
    const next = (to + tabs.length) % tabs.length
    setOpen(next)
    document.getElementById(`${prefix}-${next}`)?.focus()
  }

  return (
    <div class="insp">
      <div class="insp-tabs" role="tablist" aria-label="Inspector" onKeyDown={onKeyDown}>
        {tabs.map(({ name, count, has_errors }, index) => (
          <button
            key={name}
            id={`${prefix}-${index}`}
            type="button"
            role="tab"
            aria-selected={index === open}
            aria-controls={`${prefix}-panel`}
            tabIndex={index === open ? 0 : -1}
            onClick={() => setOpen(index)}
          >
            {name}
            {count > 0 && (
              <span class="insp-count" data-errors={has_errors || undefined}>
                {count}
              </span>
            )}
            {has_errors && <span class="visually-hidden">with errors</span>}
          </button>
        ))}
      </div>
      <div id={`${prefix}-panel`} class="insp-panel" role="tabpanel" aria-labelledby={`${prefix}-${open}`}>
        {tabs[open]!.panel}
      </div>
    </div>
  )
}
