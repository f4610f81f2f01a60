import type { ComponentChildren, VNode } from "preact"

/** What a tab shows while it has nothing: why, and what would fill it. */
export const Empty = (props: { icon: VNode; title: string; children: ComponentChildren }): VNode => (
  <div class="insp-empty">
    {props.icon}
    <strong>{props.title}</strong>
    <p>{props.children}</p>
  </div>
)
