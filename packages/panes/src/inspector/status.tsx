import type { TurnReport } from "@telefect/stage/protocol"
import { CircleCheck, CircleDashed, CircleX, LoaderCircle, ZapOff } from "lucide-preact"
import type { VNode } from "preact"

const LOOKS = {
  running: { Icon: LoaderCircle, words: "Running" },
  handled: { Icon: CircleCheck, words: "Handled" },
  unmatched: { Icon: CircleDashed, words: "No rule matched" },
  failed: { Icon: CircleX, words: "Failed" },
  crashed: { Icon: ZapOff, words: "Cut off by a crash" }
}

/** How a turn went. Unless `is_worded`, the words are for screen readers alone. */
export const Status = ({ status, is_worded }: { status: TurnReport["status"]; is_worded?: boolean }): VNode => {
  const { Icon, words } = LOOKS[status]
  return (
    <span class="insp-status" data-status={status} title={words}>
      <Icon size={14} />
      <span class={is_worded ? undefined : "visually-hidden"}>{words}</span>
    </span>
  )
}
