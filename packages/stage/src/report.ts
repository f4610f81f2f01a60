import type { Conditions, Diagram, LogReport, Outline, TurnReport } from "./protocol.ts"

/** What a stage is told of its bot, by the probe or by whoever runs the bot. It is JSON. */
export type BotReport =
  /** Anything but `"running"` ends the turns that are under way. */
  | { readonly type: "status"; readonly status: Conditions["bot"] }
  | { readonly type: "outlines"; readonly outlines: ReadonlyArray<Outline> }
  | { readonly type: "turn"; readonly turn: TurnReport }
  | { readonly type: "log"; readonly level: LogReport["level"]; readonly text: string }
  /** The flows that somebody is in, each with its sub-flows. Without `user_id`, those of a whole chat. */
  | {
      readonly type: "steps"
      readonly chat_id: number
      readonly user_id: number | undefined
      /** Set if this is about the page of that menu, and not about flows. */
      readonly menu?: string | undefined
      readonly stacks: ReadonlyArray<Diagram["current"]>
    }
