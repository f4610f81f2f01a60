import { ChevronRight } from "lucide-preact"
import type { ComponentChildren, VNode } from "preact"
import { useState } from "preact/hooks"
import { isBranch } from "./difference.ts"

const PAGE = 100
const LONGEST_TEXT = 400

/** A line that opens. What is under it is drawn only while it is open. */
export const Fold = (props: { summary: ComponentChildren; is_open?: boolean; children: ComponentChildren }): VNode => {
  const [is_open, setOpen] = useState(props.is_open ?? false)
  return (
    <div>
      <button type="button" class="insp-fold" aria-expanded={is_open} onClick={() => setOpen(!is_open)}>
        <ChevronRight size={14} />
        {props.summary}
      </button>
      {is_open && <div class="insp-folded">{props.children}</div>}
    </div>
  )
}

/** Text of any length, of which the start is shown until the rest is asked for. */
export const LongText = ({ text, limit = LONGEST_TEXT }: { text: string; limit?: number }): VNode => {
  const [is_whole, setWhole] = useState(false)
  if (is_whole || text.length <= limit) return <>{text}</>
  return (
    <>
      {text.slice(0, limit).replace(/[\ud800-\udbff]$/, "")}…{" "}
      <button type="button" class="insp-link" onClick={() => setWhole(true)}>
        Show all
      </button>
    </>
  )
}

/** The start of a value, on one line. */
export const Preview = ({ value }: { value: unknown }): VNode => (
  <span class="insp-preview">{JSON.stringify(value)?.slice(0, 200)}</span>
)

/** A list of any length, shown a page at a time. */
export const Paged = <Item,>(props: {
  items: ReadonlyArray<Item>
  children: (item: Item, index: number) => VNode
}): VNode => {
  const [shown, setShown] = useState(PAGE)
  return (
    <>
      {props.items.slice(0, shown).map(props.children)}
      {props.items.length > shown && (
        <button type="button" class="insp-link" onClick={() => setShown(shown + PAGE)}>
          Show more ({props.items.length - shown} left)
        </button>
      )}
    </>
  )
}

const Leaf = ({ value }: { value: unknown }): VNode => (
  <span class={typeof value === "string" ? "insp-string" : "insp-literal"}>
    <LongText text={JSON.stringify(value) ?? "undefined"} />
  </span>
)

const hasFields = (value: unknown): value is object => isBranch(value) && Object.keys(value).length > 0

/** A JSON value's fields, with `open` levels below them unfolded at first. */
export const JsonTree = ({ value, open = 0 }: { value: unknown; open?: number }): VNode => {
  if (!hasFields(value))
    return (
      <div class="insp-field">
        <Leaf value={value} />
      </div>
    )
  return (
    <Paged items={Object.entries(value).filter(([, field]) => field !== undefined)}>
      {([key, field]) =>
        hasFields(field) ? (
          <Fold
            key={key}
            is_open={open > 0}
            summary={
              <>
                <span>{key}</span>
                <Preview value={field} />
              </>
            }
          >
            <JsonTree value={field} open={open - 1} />
          </Fold>
        ) : (
          <div key={key} class="insp-field">
            {key}: <Leaf value={field} />
          </div>
        )
      }
    </Paged>
  )
}
