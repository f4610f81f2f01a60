import type { VNode } from "preact"
import { useState } from "preact/hooks"
import { saved } from "../programs/saved.ts"

const [MIN, MAX, STEP] = [20, 80, 2]

/** A share of the page in percent, which is remembered. */
export const useSplit = (name: string, initial: number): readonly [number, (percent: number) => void] => {
  const clamp = (percent: number) => Math.round(Math.min(MAX, Math.max(MIN, percent)) * 10) / 10
  const [percent, setPercent] = useState(() => clamp(Number(saved.get(`split:${name}`)) || initial))
  const change = (next: number) => {
    saved.set(`split:${name}`, clamp(next))
    setPercent(clamp(next))
  }
  return [percent, change]
}

interface Props {
  readonly label: string
  readonly orientation: "vertical" | "horizontal"
  /** How much of the parent lies before it. */
  readonly percent: number
  readonly onChange: (percent: number) => void
}

/** The line between two panes, moved by dragging or with the arrow keys. */
export const Splitter = ({ label, orientation, percent, onChange }: Props): VNode => {
  const is_vertical = orientation === "vertical"
  const targets: Readonly<Record<string, number>> = {
    [is_vertical ? "ArrowLeft" : "ArrowUp"]: percent - STEP,
    [is_vertical ? "ArrowRight" : "ArrowDown"]: percent + STEP,
    Home: MIN,
    End: MAX
  }
  return (
    <div
      class={`page-splitter ${orientation}`}
      role="separator"
      tabIndex={0}
      aria-label={label}
      aria-orientation={orientation}
      aria-valuemin={MIN}
      aria-valuemax={MAX}
      aria-valuenow={percent}
      onKeyDown={(event) => {
        const target = targets[event.key]
        if (target === undefined) return
        event.preventDefault()
        onChange(target)
      }}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientX, clientY }) => {
        if (!currentTarget.hasPointerCapture(pointerId)) return
        const box = currentTarget.parentElement!.getBoundingClientRect()
        onChange(100 * (is_vertical ? (clientX - box.left) / box.width : (clientY - box.top) / box.height))
      }}
    />
  )
}
