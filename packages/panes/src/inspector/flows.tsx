import { type Box, type Direction, FONT_SIZE, layOut, lightOf, type Position } from "@telefect/stage/diagram"
import type { Diagram } from "@telefect/stage/protocol"
import { Workflow } from "lucide-preact"
import type { VNode } from "preact"
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks"
import { Empty } from "./empty.tsx"

const NARROW = 520

const Shape = ({ box, current }: { box: Box; current: Position }): VNode => {
  const { kind, name, label, x, y, width, height, is_dead_end } = box
  const [cx, cy] = [x + width / 2, y + height / 2]
  if (kind === "start") return <circle class="insp-mark" cx={cx} cy={cy} r={width / 2 - 1} />
  if (kind === "stop") {
    return (
      <g>
        <circle class="insp-ring" cx={cx} cy={cy} r={width / 2} />
        <circle class="insp-mark" cx={cx} cy={cy} r={width / 2 - 3} />
      </g>
    )
  }
  const light = lightOf(box, current)
  return (
    <g class="insp-step" data-light={light} data-dead-end={is_dead_end || undefined}>
      <title>{is_dead_end ? `${name}: nothing leads on from here` : name}</title>
      <rect x={x} y={y} width={width} height={height} rx={8} />
      <text x={cx} y={cy}>
        {label}
      </text>
    </g>
  )
}

const Flow = ({ diagram: { outline, current }, direction }: { diagram: Diagram; direction: Direction }): VNode => {
  // An outline that came over a wire is a new object each time.
  const shape = JSON.stringify(outline)
  const { width, height, clusters, edges, boxes } = useMemo(() => layOut(outline, direction), [shape, direction])
  const where = current.map(({ step }) => step).join(" › ")
  const canvas = useRef<HTMLDivElement>(null)
  useLayoutEffect(() => {
    const lit = boxes.find((box) => lightOf(box, current) === "current")
    if (lit && canvas.current) canvas.current.scrollLeft = lit.x + (lit.width - canvas.current.clientWidth) / 2
  }, [where, boxes])
  const ways = outline.nodes.map(({ name, to }) => (to.length === 0 ? name : `${name} leads to ${to.join(", ")}`))
  return (
    <figure class="insp-flow" aria-label={`${outline.kind} ${outline.name}`} data-active={where !== "" || undefined}>
      <figcaption>
        <strong>{outline.name}</strong>
        <span class="insp-note">{outline.kind}</span>
        {where !== "" && <span class="insp-where">at {where}</span>}
      </figcaption>
      <div ref={canvas} class="insp-canvas">
        <svg width={width} height={height} font-size={FONT_SIZE} role="img" aria-label={ways.join("; ")}>
          {clusters.map(({ name, label, label_at, ...frame }, index) => (
            <g key={index} class="insp-cluster">
              <title>{name}</title>
              <rect {...frame} rx={10} />
              <text {...label_at}>{label}</text>
            </g>
          ))}
          {edges.map(({ kind, line, head }, index) => (
            <g key={index} class="insp-edge" data-kind={kind}>
              <path d={line} />
              <path d={head} />
            </g>
          ))}
          {boxes.map((box, index) => (
            <Shape key={index} box={box} current={current} />
          ))}
        </svg>
      </div>
    </figure>
  )
}

/** Each flow and menu, with the seated user's step lit. */
export const Flows = ({ diagrams }: { diagrams: ReadonlyArray<Diagram> }): VNode => {
  const pane = useRef<HTMLDivElement>(null)
  const [direction, setDirection] = useState<Direction>("right")
  useLayoutEffect(() => {
    const element = pane.current!
    const measure = (): void => setDirection(element.offsetWidth < NARROW ? "down" : "right")
    const observer = new ResizeObserver(measure)
    measure()
    observer.observe(element)
    return () => observer.disconnect()
  }, [])

  // A user may have a menu open above a flow. The flow is what their next message goes to.
  const active = diagrams.filter(({ current }) => current.length > 0)
  const leading = active.find(({ outline }) => outline.kind === "flow") ?? active[0]
  useLayoutEffect(() => {
    const element = pane.current!
    const lit = leading && element.children[diagrams.indexOf(leading)]?.querySelector("[data-light=current]")
    if (!lit) return
    const [frame, step] = [element.getBoundingClientRect(), lit.getBoundingClientRect()]
    if (step.top < frame.top || step.bottom > frame.bottom) {
      element.scrollTop += step.top - frame.top - (frame.height - step.height) / 2
    }
  }, [JSON.stringify(leading?.current), direction])

  return (
    <div ref={pane} class="insp-flows">
      {diagrams.length === 0 && (
        <Empty icon={<Workflow size={22} />} title="This bot has no flows">
          Each <code>flow</code>, <code>form</code> and <code>menu</code> that the bot uses is drawn here, with the step
          that you are on lit.
        </Empty>
      )}
      {diagrams.map((diagram) => (
        <Flow key={`${diagram.outline.kind} ${diagram.outline.name}`} diagram={diagram} direction={direction} />
      ))}
    </div>
  )
}
