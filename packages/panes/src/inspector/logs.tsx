import type { LogReport } from "@telefect/stage/protocol"
import { ScrollText } from "lucide-preact"
import type { VNode } from "preact"
import { useLayoutEffect, useRef } from "preact/hooks"
import { Empty } from "./empty.tsx"
import { LongText } from "./json-tree.tsx"
import { timeOfDay } from "./wording.ts"

const LEVELS = ["debug", "info", "warn", "error"] as const
const CHOICES = { debug: "All levels", info: "Info and above", warn: "Warnings and errors", error: "Errors only" }

/** The lowest level to show, and the text that a line must have. */
export interface LogFilter {
  readonly level: LogReport["level"]
  readonly text: string
}

interface LogsProps {
  readonly logs: ReadonlyArray<LogReport>
  readonly filter: LogFilter
  readonly onFilter: (filter: LogFilter) => void
}

/** The log. It keeps to its end unless the reader has scrolled away. */
export const Logs = ({ logs, filter, onFilter }: LogsProps): VNode => {
  const lines = useRef<HTMLDivElement>(null)
  const is_at_end = useRef(true)
  const sought = filter.text.trim().toLowerCase()
  const shown = logs.filter(
    ({ level, text }) => LEVELS.indexOf(level) >= LEVELS.indexOf(filter.level) && text.toLowerCase().includes(sought)
  )
  useLayoutEffect(() => {
    if (lines.current && is_at_end.current) lines.current.scrollTop = lines.current.scrollHeight
  }, [logs, filter])

  if (logs.length === 0) {
    return (
      <Empty icon={<ScrollText size={22} />} title="Nothing logged yet">
        The bot's own log shows here, with whatever your code gives to <code>console.log</code>.
      </Empty>
    )
  }
  return (
    <div class="insp-logs">
      <div class="insp-filter">
        <input
          type="search"
          aria-label="Filter the log"
          placeholder="Filter"
          value={filter.text}
          onInput={({ currentTarget }) => onFilter({ ...filter, text: currentTarget.value })}
        />
        <select
          aria-label="Lowest level"
          value={filter.level}
          onChange={({ currentTarget }) => onFilter({ ...filter, level: LEVELS[currentTarget.selectedIndex]! })}
        >
          {LEVELS.map((level) => (
            <option key={level} value={level}>
              {CHOICES[level]}
            </option>
          ))}
        </select>
        {shown.length < logs.length && (
          <span class="insp-note">
            {shown.length} of {logs.length}
          </span>
        )}
      </div>
      <div
        ref={lines}
        class="insp-lines"
        role="log"
        aria-label="Log"
        aria-live="off"
        tabIndex={0}
        onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
          is_at_end.current = scrollHeight - scrollTop - clientHeight < 24
        }}
      >
        {shown.length === 0 && <p class="insp-note">No line matches the filter.</p>}
        {shown.map(({ id, at, level, text }) => (
          <div key={id} class="insp-line" data-level={level}>
            <time>{timeOfDay(at)}</time>
            <span class="insp-level">{level}</span>
            <span>
              <LongText text={text} limit={1000} />
            </span>
          </div>
        ))}
      </div>
    </div>
  )
}
